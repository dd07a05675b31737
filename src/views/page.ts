import type { Photo } from '../catalog/types';
import { variantPath, variantSize } from '../catalog/variants';
import { html, type Html } from './html';
import type { SiteInfo } from './siteInfo';

export interface Page {
  /** From the site's root. A page without one is not to be indexed. */
  path?: string;
  title: string;
  description: string;
  /** The inside of `<main>`. */
  body: Html;
  /** What this page adds to the head, such as a script. Only the build writes it. */
  head?: Html;
  /** The picture for link previews. */
  picture?: { photo: Photo; alt: string };
}

/** About what a search engine or a chat shows. */
const SUMMARY_LENGTH = 160;

export function toSummary(text: string): string {
  // A letter is at most two code units, so this start is enough to tell whether the text is too long.
  const start = text.replace(/\s{2,}|[^\S ]/g, ' ').slice(0, 2 * SUMMARY_LENGTH + 1);
  const letters = [...start];
  if (letters.length > SUMMARY_LENGTH) letters.splice(SUMMARY_LENGTH - 1, Infinity, '…');
  return letters.join('');
}

/** The head's tags that differ from page to page, except the title. */
export function pageTagsView({ url, name }: SiteInfo, page: Page): Html {
  const { path, title, description, picture } = page;
  const summary = html`<meta name="description" content="${description}" data-page />`;
  if (path === undefined) return html`${summary}<meta name="robots" content="noindex" data-page />`;
  const preview = {
    type: 'website',
    site_name: name,
    title,
    description,
    ...(url && { url: url + path }),
    ...(url &&
      picture && {
        image: url + variantPath(picture.photo, 'share.jpg'),
        'image:width': variantSize(picture.photo, 'share.jpg').width,
        'image:height': variantSize(picture.photo, 'share.jpg').height,
        'image:alt': picture.alt,
      }),
  };
  return html`${summary}${url && html`<link rel="canonical" href="${url + path}" data-page />`}
  ${Object.entries(preview).map(
    ([property, value]) => html`<meta property="og:${property}" content="${value}" data-page />`,
  )}`;
}
