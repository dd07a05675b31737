// Changes one setting in a page's front matter, and leaves every other line as it is.

import { applyEdits, modify } from 'jsonc-parser';
import { findBlock, isDraft, readFrontMatter, textSetting } from '../../views/article/frontMatter';

/** Undefined, '' and [] remove the setting. */
type Value = string | string[] | true | undefined;

/** What YAML reads as the same text without quotes. */
const PLAIN = /^[\p{L}\p{N}](?:[\p{L}\p{N} .'’!?()/-]|:(?=\d))*$/u;

function settingLine(key: string, value: NonNullable<Value>, isToml: boolean): string {
  if (isToml) return `${key} = ${JSON.stringify(value)}`;
  const write = (one: string | true): string =>
    PLAIN.test(String(one)) ? String(one) : JSON.stringify(one);
  return `${key}: ${Array.isArray(value) ? `[${value.map(write).join(', ')}]` : write(value)}`;
}

/**
 * The ways to write the setting into YAML or TOML. An old value may go on for several lines, so
 * each way replaces one line more than the last.
 */
function* rewritings(
  matter: string,
  key: string,
  value: Value,
  isToml: boolean,
): Generator<string> {
  const lines = matter.split('\n');
  const indent = isToml ? '' : (/^ *(?=[^\s#])/m.exec(matter)?.[0] ?? '');
  const written = value ? [indent + settingLine(key, value, isToml)] : [];
  const replace = (from: number, to: number): string =>
    [...lines.slice(0, from), ...written, ...lines.slice(to)].join('\n');
  const opening = new RegExp(`^${indent}["']?${key}["']?[ \\t]*[:=]`, 'i');
  const start = lines.findIndex((line) => opening.test(line));
  if (start >= 0) for (let end = start + 1; end < lines.length; end++) yield replace(start, end);
  // In TOML a key at the end would belong to the last table.
  else yield isToml ? replace(0, 0) : replace(lines.length - 1, lines.length - 1);
}

/** The page with that setting. Undefined if its front matter is too unusual to be changed safely. */
export function withPageSetting(page: string, key: string, given: Value): string | undefined {
  const value = given === true || given?.length ? given : undefined;
  const block = findBlock(page);
  if (!block) return value ? `---\n${settingLine(key, value, false)}\n---\n\n${page}` : page;
  const { start, text: matter = '', isToml, end } = block;

  const describe = (settings: object): string =>
    JSON.stringify(
      Object.entries(settings)
        .filter(([, one]) => one !== undefined)
        .sort(),
    );
  const wanted = { ...readFrontMatter(page).settings, [key]: value === true ? 'true' : value };
  const candidates = matter.trimStart().startsWith('{')
    ? [applyEdits(matter, modify(matter, [key], value, {}))]
    : rewritings(matter, key, value, isToml);
  for (const candidate of candidates) {
    if (!value && /^\s*(\{\s*\})?\s*$/.test(candidate)) return page.slice(end).replace(/^\n+/, '');
    const changed = page.slice(0, start) + candidate + page.slice(start + matter.length);
    const { settings, faultLine } = readFrontMatter(changed);
    if (!faultLine && describe(settings) === describe(wanted)) return changed;
  }
  return undefined;
}

/**
 * Makes a page a draft, or shows it. Undefined if it stays kept back by a setting such as `password`,
 * which a tap must not remove.
 */
export function withShown(page: string, isShown: boolean): string | undefined {
  if (!isShown) return withPageSetting(page, 'draft', true);
  let shown: string | undefined = page;
  for (const key of ['draft', 'published', 'status']) {
    const isPrivate = key === 'status' && textSetting(readFrontMatter(page), key) === 'private';
    if (shown && isDraft(shown) && !isPrivate) shown = withPageSetting(shown, key, undefined);
  }
  return shown === undefined || isDraft(shown) ? undefined : shown;
}
