import path from 'node:path';
import { MANIFEST_ICONS } from './icons';
import { Problem } from '../../report';
import { isRightToLeft } from '../../words/intl/direction';
import type { Site } from '../site';

/** Adds a screenshot's size, type and form factor, which Chrome's richer install dialog needs. */
async function describeScreenshot(site: Site, screenshot: { src: string }): Promise<object> {
  const { default: sharp } = await import('sharp');
  const name = path.posix.normalize(`/${screenshot.src}`).replace(/^\/(public\/)?/, '');
  const { width, height, format } = await sharp(path.join(site.folder, 'public', name))
    .metadata()
    .catch(() => {
      throw new Problem(
        `manifest.json: "screenshots" names ${screenshot.src}, but public/${name} is not a picture. Put it there.`,
      );
    });
  return {
    sizes: `${width}x${height}`,
    type: `image/${format}`,
    form_factor: width > height ? 'wide' : 'narrow',
    ...screenshot,
    src: site.base + name.split('/').map(encodeURIComponent).join('/'),
  };
}

export function manifestIcons(base: string): object[] {
  return MANIFEST_ICONS.map(({ path, size, style }) => ({
    src: base + path,
    sizes: `${size}x${size}`,
    type: 'image/png',
    purpose: style === 'maskable' ? 'maskable' : 'any',
  }));
}

/**
 * The published manifest: the owner's, plus the members that come from the site's address and icon.
 */
export async function buildManifest(site: Site, shortcuts: object[]): Promise<string> {
  const { manifest, base } = site;
  const screenshots = manifest.screenshots?.map((screenshot) =>
    describeScreenshot(site, screenshot),
  );
  return JSON.stringify({
    short_name: manifest.name,
    lang: 'en',
    ...(isRightToLeft(manifest.lang) && { dir: 'rtl' }),
    display: 'standalone',
    shortcuts,
    ...manifest,
    id: base,
    start_url: base,
    scope: base,
    icons: manifestIcons(base),
    screenshots: screenshots && (await Promise.all(screenshots)),
  });
}
