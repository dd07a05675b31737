import { articleStem, isFrontPageName } from '../../catalog/articles';
import { PAGES } from '../../records/edit/snapshot';
import { factLabel } from '../../views/dog/factsView';
import * as words from '../../words/words';

export interface PageText {
  path: string;
  text: string;
}

/** The name that the views know a page by. A post's keeps its folder. */
export const pageName = (path: string): string =>
  path.startsWith(PAGES) ? path.slice(PAGES.length) : path;

export const isFrontPage = (path: string): boolean => isFrontPageName(pageName(path));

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
  if (path && isFrontPage(path)) return words.editFrontPage;
  const [matter = ''] = FRONT_MATTER.exec(text) ?? [];
  const heading = HEADING.exec(text.slice(matter.length))?.slice(1).find(Boolean);
  const title =
    TITLE_SETTING.exec(matter)?.[2]?.replace(/\\(["\\])/g, '$1') ?? heading?.replace(MARKUP, '');
  if (title?.trim()) return title.trim();
  return path ? factLabel(articleStem(pageName(path)).replaceAll('-', ' ')) : '';
}
