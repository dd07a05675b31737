import type { NewPhoto } from '../../records/edit/changes';
import { isHeic, toNewPhoto, type PhotoFault } from '../../records/edit/newPhoto';
import { MAX_PHOTO_MEGABYTES, MEGABYTE } from '../../records/limits';

const QUALITY = 0.86;
/**
 * Points near each edge. After rotation, the missing end of a truncated file may be at any of them.
 */
const NEAR_EDGES: [number, number][] = [
  [0.5, 0.02],
  [0.5, 0.98],
  [0.02, 0.5],
  [0.98, 0.5],
];

const SIDE = 2400;

/** An `<img>` turns a photo upright in every browser, and opens HEIC in Safari. */
async function loadImage(picture: Blob): Promise<HTMLImageElement | undefined> {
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
      canvas.toBlob(resolve, 'image/jpeg', QUALITY),
    );
    return jpeg ?? undefined;
  } finally {
    // Safari limits the memory of canvases and is slow to free it, so release this one now.
    canvas.width = canvas.height = 0;
  }
}

type Prepared = { photo: NewPhoto; bytes: Uint8Array<ArrayBuffer> } | PhotoFault;

const bytesOf = async (blob: Blob): Promise<Uint8Array<ArrayBuffer>> =>
  new Uint8Array(await blob.arrayBuffer());

/**
 * Prepares a chosen file for upload: as a smaller JPEG, or as a HEIC if this browser cannot decode
 * that.
 */
export async function preparePhoto(file: File): Promise<Prepared> {
  if (file.size > MAX_PHOTO_MEGABYTES * MEGABYTE) return { fault: 'too-large' };
  const shrunk = await shrinkPicture(file, SIDE);
  if (shrunk === 'cut-off') return { fault: shrunk };
  const bytes = await bytesOf(shrunk ?? file);
  if (!shrunk && !isHeic(bytes)) return { fault: 'not-a-picture' };
  const photo = await toNewPhoto(bytes);
  return 'fault' in photo ? photo : { photo, bytes };
}
