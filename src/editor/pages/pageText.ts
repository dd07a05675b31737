import { addressFaults, articleStem, isArticleName } from '../../catalog/articles';
import { toId } from '../../catalog/ids';
import { PAGES } from '../../records/edit/snapshot';
import { factLabel } from '../../views/dog/factsView';

export interface PageText {
  path: string;
  text: string;
}

export const pageName = (path: string): string => path.slice(PAGES.length);

const FRONT_MATTER = /^\s*(---|\+\+\+)\s[^]*?\n\1/;
const TITLE_SETTING = /^title *[:=] *(["']?)(.+)\1 *$/im;
/** A heading that starts with `#`, is underlined, or is HTML. */
const HEADING = /^ {0,3}#{1,6} +(\S.*)|^(\S.*)\r?\n(?:=+|-+) *$|<h[1-6][^<>]*>([^<]+)/im;
const MARKUP = /[*`]|#+$|!?\[|\]\([^()]*\)|\{[^{}]*\}/g;

/**
 * What lists call a page. It is empty for a new page that has no heading yet. It only skims the
 * text, so that the list of dogs need not load the Markdown, YAML and TOML libraries.
 */
export function pageTitle({ path, text }: { path?: string; text: string }): string {
  const [matter = ''] = FRONT_MATTER.exec(text) ?? [];
  const heading = HEADING.exec(text.slice(matter.length))?.slice(1).find(Boolean);
  const title = TITLE_SETTING.exec(matter)?.[2] ?? heading?.replace(MARKUP, '');
  if (title?.trim()) return title.trim();
  return path ? factLabel(articleStem(pageName(path)).replaceAll('-', ' ')) : '';
}

/** A path for a new page, whose address clashes with no other page and no built-in address. */
export function newPagePath(title: string, pages: PageText[]): string {
  const names = pages.map(({ path }) => pageName(path));
  // A number and a dash at the start would be read as the page's place in the menu.
  const id = toId(title).replace(/^(\d+)-/, '$1');
  for (let copy = 1; ; copy++) {
    const name = copy > 1 ? `${id}-${copy}.md` : `${id}.md`;
    const isTaken = addressFaults([...names, name]).length > addressFaults(names).length;
    if (!isTaken && isArticleName(name)) return PAGES + name;
  }
}
