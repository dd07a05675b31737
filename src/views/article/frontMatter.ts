// Front matter is the block of settings that a Markdown file may start with: YAML between `---`
// lines, TOML between `+++` lines, or JSON.
import { parse as parseToml, TomlDate, TomlError } from 'smol-toml';
import { parse as parseYaml, YAMLParseError } from 'yaml';

/** Every single value is text, so `2026-12-12 11:00` and `007` stay as they were typed. */
export type Setting = string | Setting[] | { [key: string]: Setting };

export interface FrontMatter {
  /** By key, in lower case. */
  settings: Partial<Record<string, Setting>>;
  /** The text after it. Blank lines stand in for the front matter, so line numbers stay right. */
  body: string;
  /** The line at which it cannot be read. `settings` and `body` are then empty. */
  faultLine?: number;
}

/** The YAML library compares each key with all the others, so a huge block would take minutes. */
const MAX_LENGTH = 50_000;

/** Eleventy may name the language after the dashes. */
const OPENING = /^\s*?(?:(\+\+\+)|---(yaml|yml|toml|json|js|javascript|node)?)[ \t]*\n/;
const CLOSING = /^(?:---|\+\+\+|\.\.\.)[ \t]*$/m;
const JSON_OBJECT = /^\s*\{\s*"(?:.*\}(?=\n\n|\n?$)|[^]*?(?:\n\}|$))/;
const KEY = /^[ \t]*["']?([\p{L}\d_-]+)["']?[ \t]*[:=]/mu;

export interface MatterBlock {
  isToml: boolean;
  /** Where its settings start in the file. */
  start: number;
  /** Undefined if the block is never closed. */
  text?: string;
  /** Where the page's own text starts. */
  end: number;
}

/** Where the front matter is, in a text with plain line ends. */
export function findBlock(source: string): MatterBlock | undefined {
  const [json] = JSON_OBJECT.exec(source) ?? [];
  if (json) return { isToml: false, start: 0, text: json, end: json.length };

  const [opening, pluses, language] = OPENING.exec(source) ?? [];
  if (!opening) return undefined;
  const start = opening.length;
  const isToml = Boolean(pluses) || language === 'toml';
  const closing = CLOSING.exec(source.slice(start));
  const text = closing ? source.slice(start, start + closing.index) : undefined;
  // `---` is also Markdown for a rule, so it opens front matter only if settings or nothing follow.
  const lines = text ?? source.slice(start).split('\n\n', 1)[0]!;
  const isRule = !pluses && !language && !KEY.test(lines) && /^[ \t]*[^\s#]/m.test(lines);
  if (isRule) return undefined;
  return { isToml, start, text, end: start + lines.length + (closing?.[0].length ?? 0) };
}

function toSetting(value: unknown): Setting {
  // The library writes a date in the zone that it was typed in, or with none.
  if (value instanceof TomlDate) return value.toISOString().slice(0, 16).replace('T', ' ');
  if (Array.isArray(value)) return value.map(toSetting);
  if (typeof value === 'string') return value;
  if (typeof value !== 'object') return JSON.stringify(value);
  const entries = Object.entries(value ?? {});
  return Object.fromEntries(entries.map(([key, inner]) => [key.toLowerCase(), toSetting(inner)]));
}

function parseSettings(text: string, isToml: boolean): Setting {
  if (isToml) return toSetting(parseToml(text));
  return toSetting(parseYaml(text, { schema: 'failsafe', logLevel: 'error' }));
}

function lineOfError(error: unknown): number {
  if (error instanceof TomlError) return error.line;
  return (error instanceof YAMLParseError && error.linePos?.[0].line) || 1;
}

/** Splits a Markdown file into its settings and its text. It never throws. */
export function readFrontMatter(file: string): FrontMatter {
  const source = file.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const block = findBlock(source);
  if (!block) return { settings: {}, body: source };

  const { isToml, start, text, end } = block;
  const linesBefore = source.slice(0, start).split('\n').length - 1;
  const fault = (line: number): FrontMatter => ({
    settings: {},
    body: '',
    faultLine: linesBefore + line,
  });
  if (text === undefined || text.length > MAX_LENGTH) return fault(1);
  try {
    const settings = parseSettings(text, isToml);
    if (typeof settings === 'string' || Array.isArray(settings)) return fault(1);
    return { settings, body: source.slice(0, end).replace(/[^\n]+/g, '') + source.slice(end) };
  } catch (error) {
    return fault(lineOfError(error));
  }
}

/** A setting that is one piece of text, on one line. Undefined if it is absent, empty or a list. */
export function textSetting({ settings }: FrontMatter, key: string): string | undefined {
  const value = settings[key];
  return (typeof value === 'string' && value.replace(/\s+/g, ' ').trim()) || undefined;
}

/** The line on which a setting is written, for a warning. */
export function lineOfSetting(file: string, key: string): number {
  return file.split('\n').findIndex((line) => KEY.exec(line)?.[1]?.toLowerCase() === key) + 1 || 1;
}

const NO = /^(false|no|off|0)$/i;

/**
 * Whether a file is kept back: marked so in the way of Jekyll, Hugo, Eleventy or WordPress, or with
 * front matter that cannot be read, which might have said so.
 */
export function isDraft(file: string): boolean {
  const matter = readFrontMatter(file);
  const says = (key: string, pattern: RegExp): boolean =>
    pattern.test(textSetting(matter, key) ?? '');
  return (
    matter.faultLine !== undefined ||
    ['draft', 'private', 'headless'].some((key) => says(key, /./) && !says(key, NO)) ||
    says('published', NO) ||
    says('permalink', /^false$/i) ||
    says('status', /^(draft|auto-draft|private|pending|future|trash)$/i) ||
    says('password', /./)
  );
}
