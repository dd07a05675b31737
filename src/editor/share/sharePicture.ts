// Draws the square picture that Share offers: the dog's photo, with its name and facts below.

import { cropOf, type Picture } from '../photos/pictures';

/** The size that Instagram and Facebook show a square post at. */
const SIDE = 1080;
const MARGIN = 56;
const BAND_HEIGHT = 270;
const JPEG_QUALITY = 0.9;

export interface Poster {
  name: string;
  facts: string[];
  siteName: string;
  picture?: Picture;
  focus: string;
}

/** Fills the square above the band, with the dog's face as near the middle as the photo allows. */
async function drawPhoto(
  context: CanvasRenderingContext2D,
  picture: Picture,
  focus: string,
): Promise<void> {
  const image = Object.assign(new Image(), { src: picture.url });
  await image.decode();
  const { width, height } = picture;
  const photoHeight = SIDE - BAND_HEIGHT;
  // Stretched by the frame's ratio, the photo's square crop is the frame's crop of the real one.
  const crop = cropOf({ width, height: (height * SIDE) / photoHeight }, focus);
  context.imageSmoothingQuality = 'high';
  context.drawImage(
    image,
    crop.left * width,
    crop.top * height,
    crop.width * width,
    crop.height * height,
    0,
    0,
    SIDE,
    photoHeight,
  );
}

/** Writes one line, in smaller letters if it is long, and narrowed if that is not enough. */
function drawLine(
  context: CanvasRenderingContext2D,
  text: string,
  baseline: number,
  size: number,
  font: (size: number) => string,
): void {
  const room = SIDE - 2 * MARGIN;
  context.font = font(size);
  context.font = font(
    Math.max(size * 0.6, Math.min(size, (size * room) / context.measureText(text).width)),
  );
  context.fillText(text, context.direction === 'rtl' ? SIDE - MARGIN : MARGIN, baseline, room);
}

export async function drawSharePicture({
  name,
  facts,
  siteName,
  picture,
  focus,
}: Poster): Promise<Blob> {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  const context = canvas.getContext('2d')!;
  const styles = getComputedStyle(document.documentElement);
  const token = (name: string): string => styles.getPropertyValue(name).trim();
  const bold = (size: number): string => `800 ${size}px ${token('--heading-font') || 'sans-serif'}`;
  const plain = (size: number): string => `500 ${size}px ${token('--font') || 'sans-serif'}`;

  // The site's colours for text follow the phone's dark mode, which a shared picture must not.
  context.fillStyle = 'white';
  context.fillRect(0, 0, SIDE, SIDE);
  context.fillStyle = token('--red') || 'black';
  const top = SIDE - BAND_HEIGHT;
  context.fillRect(0, 0, SIDE, top + 12);
  if (picture) await drawPhoto(context, picture, focus);

  context.direction = document.dir === 'rtl' ? 'rtl' : 'ltr';
  context.fillStyle = '#222';
  drawLine(context, name, top + 112, 92, bold);
  drawLine(context, facts.join(' · '), top + 178, 44, plain);
  context.fillStyle = '#555';
  drawLine(context, siteName, top + 236, 34, bold);
  return new Promise((resolve, reject) =>
    canvas.toBlob(
      (jpeg) => (jpeg ? resolve(jpeg) : reject(new Error('The picture could not be drawn.'))),
      'image/jpeg',
      JPEG_QUALITY,
    ),
  );
}
