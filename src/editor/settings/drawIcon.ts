import { loadImage } from '../photos/shrinkPicture';

/** The largest icon that a build makes. */
const SIDE = 512;

/**
 * Fits a picture into a square PNG, which keeps its transparency and drops its metadata and any
 * script of an SVG. Undefined if this browser cannot open it.
 */
export async function drawIcon(file: Blob): Promise<Uint8Array | undefined> {
  const image = await loadImage(file);
  if (!image) return undefined;
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  const scale = SIDE / Math.max(image.naturalWidth, image.naturalHeight);
  const [width, height] = [image.naturalWidth * scale, image.naturalHeight * scale];
  const context = canvas.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, (SIDE - width) / 2, (SIDE - height) / 2, width, height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  return png ? new Uint8Array(await png.arrayBuffer()) : undefined;
}
