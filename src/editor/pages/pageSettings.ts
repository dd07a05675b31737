// Changes one setting in a page's front matter, and leaves every other line as it is.

import { findBlock, isDraft, readFrontMatter, textSetting } from '../../views/article/frontMatter';

/** Undefined, '' and [] remove the setting. */
type Value = string | string[] | true | undefined;

/** What YAML reads as the same text without quotes. */
const PLAIN = /^[\p{L}\p{N}](?:[\p{L}\p{N} .'’!?()/-]|:(?=\d))*$/u;

type Format = 'yaml' | 'toml' | 'json';

function settingLine(key: string, value: NonNullable<Value>, format: Format): string {
  if (format === 'toml') return `${key} = ${JSON.stringify(value)}`;
  if (format === 'json') return `"${key}": ${JSON.stringify(value)}`;
  const write = (one: string | true): string =>
    PLAIN.test(String(one)) ? String(one) : JSON.stringify(one);
  return `${key}: ${Array.isArray(value) ? `[${value.map(write).join(', ')}]` : write(value)}`;
}

/**
 * The ways to write the setting. An old value may go on for several lines, so each way replaces one
 * line more than the last.
 */
function* rewritings(matter: string, key: string, value: Value, format: Format): Generator<string> {
  const lines = matter.split('\n');
  const indent = format === 'toml' ? '' : (/^[ \t]*(?=[^\s#{])/m.exec(matter)?.[0] ?? '');
  function replace(from: number, to: number): string {
    const comma = format === 'json' && !lines[to]?.trim().startsWith('}') ? ',' : '';
    const written = value ? [indent + settingLine(key, value, format) + comma] : [];
    return [...lines.slice(0, from), ...written, ...lines.slice(to)].join('\n');
  }
  const opening = new RegExp(`^${indent}["']?${key}["']?[ \\t]*[:=]`, 'i');
  const start = lines.findIndex((line) => opening.test(line));
  // In TOML a new key at the end would belong to the last table, and in JSON it would need a comma.
  const newPlace = { yaml: lines.length - 1, toml: 0, json: 1 }[format];
  if (start < 0) yield replace(newPlace, newPlace);
  else for (let end = start + 1; end < lines.length; end++) yield replace(start, end);
}

/** The page with that setting. Undefined if its front matter is too unusual to be changed safely. */
export function withPageSetting(page: string, key: string, given: Value): string | undefined {
  const value = given === true || given?.length ? given : undefined;
  const block = findBlock(page);
  if (!block) return value ? `---\n${settingLine(key, value, 'yaml')}\n---\n\n${page}` : page;
  const { start, text: matter = '', isToml, end } = block;

  const describe = (settings: object): string =>
    JSON.stringify(
      Object.entries(settings)
        .filter(([, one]) => one !== undefined)
        .sort(),
    );
  const wanted = { ...readFrontMatter(page).settings, [key]: value === true ? 'true' : value };
  const format = isToml ? 'toml' : matter.trimStart().startsWith('{') ? 'json' : 'yaml';
  for (const candidate of rewritings(matter, key, value, format)) {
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
