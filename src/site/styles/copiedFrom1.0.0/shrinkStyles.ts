// DogVille 1.0.0 copied its whole stylesheet into each new site. Styles now come from the package,
// and such a copy would override them all. This folder reduces a copy to what its owner edited: in
// memory for a build, and on disk for `upgrade`. Newer sites need none of it.
import { isFullCopy, WITHOUT } from './detectCopy';
import type { Sheets } from './leaveOut';

/**
 * Removes the unedited rules from a copy of 1.0.0's stylesheet, which does not change how the site
 * looks. Any other stylesheet is returned as it is, without loading the CSS parser.
 */
export async function shrinkStyles(css: string): Promise<string> {
  if (!isFullCopy(css)) return css;
  const { shrinkCopy } = await import('./shrinkCopy');
  return shrinkCopy(css);
}

/**
 * A copy of 1.0.0's stylesheet would override every component, so only the owner's edits are used.
 */
export async function withOwnEdits(components: string, source: string): Promise<Sheets> {
  const sheets = { components, own: await shrinkStyles(source) };
  if (!sheets.own.includes(`@${WITHOUT}`)) return sheets;
  const { leaveOut } = await import('./leaveOut');
  return leaveOut(sheets);
}
