import { addressFaults, isArticleName } from '../../catalog/articles';
import { toId } from '../../catalog/ids';
import { PAGES } from '../../records/edit/snapshot';
import { arrangeHeadings } from '../../views/article/headings';
import { parseMarkdown } from '../../views/article/markdown';
import { renderArticle } from '../../views/article/renderArticle';

export interface PageText {
  path: string;
  text: string;
}

export const pageName = (path: string): string => path.slice(PAGES.length);

/** A page's title, as in the menu. It is empty for a new page that has no heading yet. */
export function pageTitle({ path, text }: { path?: string; text: string }): string {
  if (!path) {
    const { title, tokens } = parseMarkdown(text);
    return title ?? arrangeHeadings(tokens).heading ?? '';
  }
  return renderArticle(pageName(path), text, { base: '/', picture: () => undefined }).title;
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
