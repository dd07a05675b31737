// Three-way merges that bring DogVille's changes into a starter file, and keep the owner's edits.
import { isDeepStrictEqual as isSame } from 'node:util';
import { applyEdits, modify, type JSONPath } from 'jsonc-parser';
import { diff3Merge, diffIndices } from 'node-diff3';

/** The three sides of a merge. */
export interface Versions<Value> {
  /** The common base: what `init` writes in the site's old version of DogVille. */
  written: Value;
  /** What the site has now, with the owner's edits. */
  owners: Value;
  /** What `init` writes in this version. */
  ours: Value;
}

interface Merged {
  text: string;
  /** What the owner must change by hand, where their edit conflicts with ours. */
  advice: string[];
}

export type Merge = (texts: Versions<string>) => Merged;

const CONTEXT_LINES = 2;

/** Our changes, as a diff shows them. */
function describeChanges(written: string[], ours: string[]): string[] {
  return diffIndices(written, ours).map(({ buffer1: [start], buffer1Content, buffer2Content }) =>
    [
      ...written.slice(Math.max(0, start - CONTEXT_LINES), start).map((line) => `  ${line}`),
      ...buffer1Content.map((line) => `- ${line}`),
      ...buffer2Content.map((line) => `+ ${line}`),
    ].join('\n'),
  );
}

/**
 * Merges by line. One conflict cancels all our changes, since a half-updated pipeline may not run.
 */
export function mergeLines({ written, owners, ours }: Versions<string>): Merged {
  const lines = (text: string): string[] => text.split('\n');
  const regions = diff3Merge(lines(owners), lines(written), lines(ours));
  if (regions.every(({ conflict }) => !conflict))
    return { text: regions.flatMap(({ ok }) => ok ?? []).join('\n'), advice: [] };
  const changes = describeChanges(lines(written), lines(ours)).join('\n  …\n');
  return {
    text: owners,
    advice: [`Add the lines marked + in place of those marked -:\n${changes}`],
  };
}

/**
 * Merges an unordered list, such as `.gitignore`. A line that the owner deleted is not put back.
 */
export function addNewLines({ written, owners, ours }: Versions<string>): Merged {
  const known = new Set(`${written}\n${owners}`.split('\n').map((line) => line.trim()));
  const added = ours.split('\n').filter((line) => line && !known.has(line));
  if (added.length === 0) return { text: owners, advice: [] };
  return { text: `${owners.replace(/(?<=[^\n])$/, '\n')}${added.join('\n')}\n`, advice: [] };
}

function edit(text: string, at: JSONPath, value: unknown, isArrayInsertion: boolean): string {
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent !== '\t', tabSize: indent.length };
  return applyEdits(text, modify(text, at, value, { formattingOptions, isArrayInsertion }));
}

/** Sets one member, or removes it if `value` is undefined. The owner's formatting is kept. */
export function setInJson(text: string, at: JSONPath, value: unknown): string {
  return edit(text, at, value, false);
}

/** Inserts an item into a list. `at` ends in the new item's index. */
function insertInJson(text: string, at: JSONPath, value: unknown): string {
  return edit(text, at, value, true);
}

type Members = Record<string, unknown>;

interface Place {
  at: JSONPath;
  /** The same path for messages, with list items named instead of numbered. */
  names: string[];
}

function isMembers(value: unknown): value is Members {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * Identifies a list item across the three versions: a rule by its pattern, a header by its name.
 */
function nameOf(item: unknown): string {
  const name = isMembers(item) ? (item.source ?? item.glob ?? item.regex ?? item.key) : item;
  return typeof name === 'string' ? name : JSON.stringify(item);
}

function isSameItem(one: unknown): (other: unknown) => boolean {
  return (other) => nameOf(one).toLowerCase() === nameOf(other).toLowerCase();
}

function below({ at, names }: Place, step: string | number, name = String(step)): Place {
  return { at: [...at, step], names: [...names, name] };
}

function advise(merged: Merged, { names }: Place, ours: unknown): void {
  const where = names.join(' > ');
  merged.advice.push(
    ours === undefined ? `Remove ${where}.` : `DogVille's ${where} is now: ${JSON.stringify(ours)}`,
  );
}

function mergeMembers(merged: Merged, place: Place, versions: Versions<Members>): void {
  const { written, owners, ours } = versions;
  for (const key of Object.keys({ ...written, ...ours })) {
    const member = { written: written[key], owners: owners[key], ours: ours[key] };
    mergeValue(merged, below(place, key), member);
  }
}

function mergeItems(merged: Merged, place: Place, versions: Versions<unknown[]>): void {
  const { written, ours } = versions;
  const items = [...versions.owners];
  const dropped = written.filter((item) => !ours.some(isSameItem(item)));
  // The last matching rule wins, so a new rule goes right after the one it follows in our file.
  let next = 0;
  for (const item of [...ours, ...dropped]) {
    const old = written.find(isSameItem(item));
    const wanted = ours.find(isSameItem(item));
    const index = items.findIndex(isSameItem(item));
    if (index >= 0) {
      const itemVersions = { written: old, owners: items[index], ours: wanted };
      mergeValue(merged, below(place, index, nameOf(item)), itemVersions);
      if (wanted === undefined && isSame(items[index], old)) items.splice(index, 1);
      next = Math.max(next, index + 1);
    } else if (old === undefined) {
      merged.text = insertInJson(merged.text, [...place.at, next], item);
      items.splice(next++, 0, item);
    } else if (wanted !== undefined && !isSame(old, wanted)) {
      advise(merged, below(place, next, nameOf(item)), wanted);
    }
  }
}

function mergeValue(merged: Merged, place: Place, versions: Versions<unknown>): void {
  const { written, owners, ours } = versions;
  if (isSame(written, ours) || isSame(owners, ours)) return;
  if (isMembers(owners) && isMembers(ours)) {
    mergeMembers(merged, place, { written: isMembers(written) ? written : {}, owners, ours });
  } else if (Array.isArray(owners) && Array.isArray(ours)) {
    mergeItems(merged, place, { written: Array.isArray(written) ? written : [], owners, ours });
  } else if (isSame(written, owners)) merged.text = setInJson(merged.text, place.at, ours);
  else advise(merged, place, ours);
}

/** Merges by member and not by line, so the result is valid however its owner laid the file out. */
export function mergeJson({ written, owners, ours }: Versions<string>): Merged {
  const merged: Merged = { text: owners, advice: [] };
  const parse = (text: string): unknown => JSON.parse(text || '{}');
  const versions = { written: parse(written), owners: parse(owners), ours: parse(ours) };
  mergeValue(merged, { at: [], names: [] }, versions);
  return merged;
}
