import { variantPath, type Size } from '../../catalog/variants';
import type { PhotoView } from '../../records/edit/viewSite';
import { parseFocus } from '../../records/focus';
import type { Session } from '../session/session';
import { shrinkPicture } from './shrinkPicture';

const SIDE = 1200;

/**
 * With no focus set, the build finds the subject itself. This is the preview's guess at that point.
 */
const DEFAULT_FOCUS = { x: 0.5, y: 0.4 };

export interface Picture extends Size {
  url: string;
}

/** A photo in the store, or a new one that is only on this device. */
type Pictured = PhotoView | { key: string };

/** Loads displayable pictures of photos, and caches them until the screen is left. */
export interface Pictures {
  /** The copy on this device, if there is one. It makes no request. */
  held(photo: Pictured): Promise<Picture | undefined>;
  /** Uncropped: from the device, else from the live site, else the original from the store. */
  whole(photo: Pictured): Promise<Picture | undefined>;
}

function measure(url: string): Promise<Picture | undefined> {
  return new Promise((resolve) => {
    const image = new Image();
    image.onload = () => resolve({ url, width: image.naturalWidth, height: image.naturalHeight });
    image.onerror = () => resolve(undefined);
    image.src = url;
  });
}

export function createPictures({ info, device, store }: Session, signal: AbortSignal): Pictures {
  const cache = new Map<string, Promise<Picture | undefined>>();

  function memoize(
    name: string,
    find: () => Promise<Picture | undefined>,
  ): Promise<Picture | undefined> {
    if (!cache.has(name))
      cache.set(
        name,
        find().catch(() => void cache.delete(name)),
      );
    return cache.get(name)!;
  }

  function show(blob?: Blob): Promise<Picture | undefined> | undefined {
    if (!blob || signal.aborted) return undefined;
    const url = URL.createObjectURL(blob);
    signal.addEventListener('abort', () => URL.revokeObjectURL(url));
    return measure(url);
  }

  const held: Pictures['held'] = (photo) => {
    const sha = 'file' in photo ? photo.file.sha : photo.key;
    return memoize(`held ${sha}`, async () => show(await device.getPhoto(sha)));
  };

  async function original({ file }: PhotoView): Promise<Picture | undefined> {
    const bytes = await store.readFile(file);
    const type = /\.svg$/i.test(file.path) ? 'image/svg+xml' : '';
    // Redraw it as a JPEG, so that an SVG's scripts never get a URL on the editor's origin.
    const shrunk = await shrinkPicture(new Blob([bytes], { type }), SIDE);
    return shrunk === 'cut-off' ? undefined : show(shrunk);
  }

  return {
    held,
    async whole(photo) {
      const kept = await held(photo);
      if (kept || !('file' in photo)) return kept;
      const { published, file } = photo;
      return memoize(`whole ${file.sha}`, () =>
        published ? measure(info.site.base + variantPath(published, 'share.jpg')) : original(photo),
      );
    },
  };
}

/** As fractions of the picture's width and height, from 0 to 1. */
interface Crop extends Size {
  left: number;
  top: number;
}

export function focusPoint(focus: string): { x: number; y: number } {
  return { ...DEFAULT_FOCUS, ...(focus ? parseFocus(focus) : {}) };
}

/** The square that the build cuts a tile from: centred on the focus, and kept inside the picture. */
export function cropOf(size: Size, focus: string): Crop {
  const side = Math.min(size.width, size.height);
  const [width, height] = [side / size.width, side / size.height];
  const start = (middle: number, length: number): number =>
    Math.min(Math.max(middle - length / 2, 0), 1 - length);
  const { x, y } = focusPoint(focus);
  return { left: start(x, width), top: start(y, height), width, height };
}

/** Makes a square `<img>` of the whole picture show what the tile will. */
export function cropImage(image: HTMLImageElement, size: Size, focus: string): void {
  const { left, top, width, height } = cropOf(size, focus);
  const percent = (start: number, length: number): number =>
    length < 1 ? (100 * start) / (1 - length) : 50;
  image.style.objectPosition = `${percent(left, width)}% ${percent(top, height)}%`;
}
