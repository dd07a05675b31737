import fs from 'node:fs';
import path from 'node:path';
import { readRecord, writeRecord } from '../../media/cache/cacheFiles';
import { messageOf, Problem } from '../../report';
import { hashOf, type Generated } from '../files';
import { replaceFolder } from '../output/output';
import { siteFile, workPath, type Site } from '../site';

export interface Icon {
  path: string;
  size: number;
  /** iOS draws black behind a transparent icon, and Android's masks cut a tenth off each side. */
  style?: 'opaque' | 'maskable';
}

export const FAVICON: Icon = { path: 'icons/favicon.png', size: 48 };
export const APPLE_ICON: Icon = { path: 'icons/apple-touch-icon.png', size: 180, style: 'opaque' };
export const MANIFEST_ICONS: Icon[] = [
  ...[128, 144, 152, 192, 512].map((size) => ({ path: `icons/icon-${size}.png`, size })),
  { path: 'icons/maskable-512.png', size: 512, style: 'maskable' },
];
/** The header shows this size, since the worker already stores it for notifications. */
export const HEADER_ICON_PATH = 'icons/icon-192.png';
const ICONS = [FAVICON, APPLE_ICON, ...MANIFEST_ICONS];

/** The hash of the sample icon that 1.0.0 gave every new site. */
const SAMPLE_ICON_HASH = '27e05e5533322fb0';

function iconFile(site: Site): string {
  return siteFile(site.folder, 'icons/icon.svg', 'icons/icon.png');
}

export function hasOwnIcon(site: Site): boolean {
  // Git may have changed the line ends.
  const source = fs.readFileSync(iconFile(site), 'utf8').replaceAll('\r\n', '\n');
  return hashOf(source) !== SAMPLE_ICON_HASH;
}

async function drawIcon(
  source: Buffer,
  { size, style }: Icon,
  background: string,
): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  const margin = style === 'maskable' ? Math.round(size / 10) : 0;
  const side = size - 2 * margin;
  const fitted = await sharp(source)
    .autoOrient()
    .resize(side, side, { fit: 'contain', background: '#0000' })
    .png()
    .toBuffer();
  const icon = sharp(fitted);
  if (style) icon.flatten({ background });
  if (margin > 0) {
    // An opaque icon has its edge pixels repeated into the margin, so that no border shows.
    const { isOpaque } = await sharp(fitted).stats();
    const margins = { top: margin, right: margin, bottom: margin, left: margin };
    icon.extend({ ...margins, extendWith: isOpaque ? 'copy' : 'background', background });
  }
  return icon.png({ palette: true, effort: 1 }).toBuffer();
}

/** Draws the site's icon in every size. The results are cached until the icon changes. */
export async function buildIcons(site: Site): Promise<Generated> {
  const file = iconFile(site);
  const source = fs.readFileSync(file);
  const background = site.manifest.background_color ?? '#fff';
  const cache = workPath(site.folder, 'icons');
  const key = hashOf(JSON.stringify([hashOf(source), background, ICONS]));
  // One record holds all the sizes, and its checksum tells when it is damaged.
  const cached = readRecord<[path: string, base64: string][]>(path.join(cache, key));
  if (cached)
    return Object.fromEntries(cached.map(([name, png]) => [name, Buffer.from(png, 'base64')]));

  const drawn = await Promise.all(
    ICONS.map(async (icon) => [icon, await drawIcon(source, icon, background)] as const),
  ).catch((error: unknown) => {
    throw new Problem(
      `icons/${path.basename(file)} cannot be drawn: ${messageOf(error)}. ` +
        'Use a square SVG or PNG, and check "background_color" in manifest.json.',
    );
  });
  const record = drawn.map(([icon, png]) => [icon.path, png.toString('base64')]);
  replaceFolder(cache, (staging) => writeRecord(path.join(staging, key), record));
  return Object.fromEntries(drawn.map(([icon, png]) => [icon.path, png]));
}
