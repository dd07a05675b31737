import { groupBy } from '../../catalog/groupBy';
import { fold, toId } from '../../catalog/ids';
import { compareNames } from '../../catalog/order';
import type { State } from '../../catalog/types';
import { lazyIndex } from '../lazyIndex';
import { isClutter, stemOf } from './fileNames';

export interface NamedFile {
  /** From the images folder, with forward slashes and in Unicode's composed form. */
  name: string;
}

/** One picture, of which the folder may hold several versions. */
export interface Shot<File extends NamedFile = NamedFile> {
  /** The unedited file's, so that an edit keeps its place and its dog's address. */
  name: string;
  /** The version to publish. */
  file: File;
  /** The versions that it was edited from. */
  replaces: File[];
}

/** What stands in a folder of dogs: one photo, or a folder of them. */
export interface Entry<File extends NamedFile = NamedFile> {
  /** From the images folder. A folder's ends in a slash. */
  name: string;
  /** The folder that it stands in, such as "Adopted/". Empty for the images folder itself. */
  parent: string;
  stem: string;
  id: string;
  /** What the names of the folders round it say. */
  state?: State;
  shots: [Shot<File>, ...Shot<File>[]];
}

export function isFolder({ name }: Entry): boolean {
  return name.endsWith('/');
}

/** `shots` are all that lie below `parent`. */
export function entriesIn<File extends NamedFile>(
  parent: string,
  shots: Shot<File>[],
): Entry<File>[] {
  const byStep = groupBy(shots, ({ name }) => name.slice(parent.length).replace(/\/.*/s, '/'));
  return [...byStep].map(([step, own]) => {
    const stem = step.endsWith('/') ? step.slice(0, -1) : stemOf(step);
    return { name: parent + step, parent, stem, id: toId(stem), shots: own };
  });
}

type Steps = { name: string; stem: string }[];

const stepsOf = (path: string): Steps =>
  path.split('/').map((name) => ({ name, stem: stemOf(name) }));

function compareSteps(a: Steps, b: Steps): number {
  const fork = a.findIndex(({ name }, depth) => name !== b[depth]?.name);
  const [first, second] = [a[fork], b[fork]];
  return (
    compareNames(first?.stem ?? '', second?.stem ?? '') ||
    compareNames(first?.name ?? '', second?.name ?? '')
  );
}

/** Folder by folder, the same on every system, with "bella.jpg" before "bella 2.jpg". */
export function comparePaths(a: string, b: string): number {
  return compareSteps(stepsOf(a), stepsOf(b));
}

/** As `comparePaths` has them, with each name taken apart only once. */
export function inPathOrder<File extends { name: string }>(files: File[]): File[] {
  return files
    .map((file) => ({ file, steps: stepsOf(file.name) }))
    .sort((a, b) => compareSteps(a.steps, b.steps))
    .map(({ file }) => file);
}

/** Google Photos writes the word in the account's language. */
const EDITED =
  /[-_ ]+\(?(edit(ed)?|crop(ped)?|bearbeitet|modifié|editad[oa]|ha editado|modificato|bewerkt|edytowane|redigerad|redigeret|изменено|編集済み|已修改|수정됨)\)?(?= ?\(\d+\)$|$)/i;
/** An iPhone's IMG_E1234, and ABCDE1234 for a photo that it did not take. */
const APPLE_EDIT = /((?:^|\/)(?:img_|[a-z]{4}))e(?=\d{4}( ?\(\d+\))?$)/i;

const keyOf = ({ name }: NamedFile): string => fold(stemOf(name));

function uneditedKey(key: string): string {
  return EDITED.test(key) ? key.replace(EDITED, '') : key.replace(APPLE_EDIT, '$1');
}

/** Those that are not clutter and lie in none, in order. */
export function keptFiles<File extends NamedFile>(files: File[]): File[] {
  return inPathOrder(files.filter(({ name }) => !name.split('/').some(isClutter)));
}

/** The pictures among the files, in order. The owner cropped for a reason, so an edit stands alone. */
export function toShots<File extends NamedFile>(all: File[]): Shot<File>[] {
  const files = keptFiles(all);
  const byKey = lazyIndex(files, keyOf);
  const sourcesOf = (file: File): File[] => {
    const key = keyOf(file);
    const sources = uneditedKey(key) === key ? undefined : byKey(uneditedKey(key));
    return sources?.[0] ? [...sourcesOf(sources[0]), ...sources] : [];
  };
  const unclaimed = new Set(files.flatMap(sourcesOf));
  if (unclaimed.size === 0) return files.map((file) => ({ name: file.name, file, replaces: [] }));
  const shots = files
    .filter((file) => !unclaimed.has(file))
    .map((file) => {
      const sources = sourcesOf(file);
      // An original with two edits goes with the first.
      const replaces = sources.filter((source) => unclaimed.delete(source));
      return { name: (sources[0] ?? file).name, file, replaces };
    });
  return inPathOrder(shots);
}
