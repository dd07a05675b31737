import fs from 'node:fs';
import path from 'node:path';
import { PACKAGE_FOLDER } from '../../site';
import { LAYER } from '../layer';

/**
 * The at-rule in which a site lists those of DogVille's declarations that the build must leave out.
 */
export const WITHOUT = 'dogville-without';

/** Normalizes the spaces and quotes in CSS text, so that reformatting does not count as an edit. */
export function normalizeCss(text: string): string {
  return text
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/ ?([>+~,]) ?/g, '$1')
    .replace(/(\(|:) /g, '$1')
    .replace(/=["']([\w-]+)["']\]/g, '=$1]')
    .replaceAll('"', "'")
    .replace(/\*?::?(before|after)\b/g, '::$1');
}

/** The share of 1.0.0's selectors that a file must have to count as a copy of its stylesheet. */
const SHARE_OF_A_COPY = 1 / 3;

/** The `styles.css` that 1.0.0 copied into each new site. */
export function originalStyles(): string {
  return fs.readFileSync(
    path.join(PACKAGE_FOLDER, 'src/site/styles/copiedFrom1.0.0/styles-1.0.0.css'),
    'utf8',
  );
}

const withoutComments = (css: string): string => css.replace(/\/\*[^]*?\*\//g, '');

function selectorsIn(css: string): Set<string> {
  const blocks = withoutComments(css).split('{').slice(0, -1);
  const heads = blocks.map((text) => text.split(/[;}]/).at(-1)!);
  return new Set(heads.flatMap((head) => head.split(',')).map(normalizeCss));
}

/** Whether this is a copy of 1.0.0's stylesheet, not yet shrunk. It avoids loading a CSS parser. */
export function isFullCopy(css: string): boolean {
  if (new RegExp(`@layer\\s+${LAYER}\\s*\\{|@${WITHOUT}`).test(withoutComments(css))) return false;
  const own = selectorsIn(css);
  const original = [...selectorsIn(originalStyles())];
  const shared = original.filter((selector) => own.has(selector));
  return shared.length >= original.length * SHARE_OF_A_COPY;
}
