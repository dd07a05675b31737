import { NEW_PHOTO_QUALITY } from '../../records/edit/newPhoto';

/**
 * Points near each edge. After rotation, the missing end of a truncated file may be at any of them.
 */
const NEAR_EDGES: [number, number][] = [
  [0.5, 0.02],
  [0.5, 0.98],
  [0.02, 0.5],
  [0.98, 0.5],
];

/** An `<img>` turns a photo upright in every browser, and opens HEIC in Safari. */
export async function loadImage(picture: Blob): Promise<HTMLImageElement | undefined> {
  const image = new Image();
  const isOpen = new Promise<boolean>((resolve) => {
    image.onload = () => resolve(true);
    image.onerror = () => resolve(false);
  });
  image.src = URL.createObjectURL(picture);
  const opened = (await isOpen) && image.naturalWidth > 0 ? image : undefined;
  URL.revokeObjectURL(image.src);
  return opened;
}

/** Whether a JPEG is truncated. JPEG has no transparency, so a transparent edge was never drawn. */
async function isCutOff(picture: Blob, context: CanvasRenderingContext2D): Promise<boolean> {
  const [first, second] = new Uint8Array(await picture.slice(0, 2).arrayBuffer());
  const { width, height } = context.canvas;
  const isBlank = ([x, y]: [number, number]): boolean =>
    context.getImageData(Math.floor(x * width), Math.floor(y * height), 1, 1).data[3] === 0;
  return first === 0xff && second === 0xd8 && NEAR_EDGES.some(isBlank);
}

/**
 * Re-encodes a picture as an upright JPEG of at most `side` pixels each way, which also drops its
 * metadata. Returns undefined if this browser cannot open the picture.
 */
export async function shrinkPicture(
  picture: Blob,
  side: number,
): Promise<Blob | 'cut-off' | undefined> {
  const image = await loadImage(picture);
  if (!image) return undefined;
  const scale = Math.min(1, side / Math.max(image.naturalWidth, image.naturalHeight));
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(image.naturalWidth * scale));
  canvas.height = Math.max(1, Math.round(image.naturalHeight * scale));
  try {
    const context = canvas.getContext('2d', { willReadFrequently: true })!;
    context.imageSmoothingQuality = 'high';
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    if (await isCutOff(picture, context)) return 'cut-off';
    // Put white behind transparent areas, which JPEG would turn black.
    context.globalCompositeOperation = 'destination-over';
    context.fillStyle = 'white';
    context.fillRect(0, 0, canvas.width, canvas.height);
    const jpeg = await new Promise<Blob | null>((resolve) =>
      canvas.toBlob(resolve, 'image/jpeg', NEW_PHOTO_QUALITY),
    );
    return jpeg ?? undefined;
  } finally {
    // Safari limits the memory of canvases and is slow to free it, so release this one now.
    canvas.width = canvas.height = 0;
  }
}
