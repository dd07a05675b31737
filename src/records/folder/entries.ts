// From a flat list of file names to shots (a picture with its edited versions) and entries (the
// files and folders directly inside one folder), in the same order on every system.

import { groupBy } from '../../catalog/groupBy';
import { fold, toId } from '../../catalog/ids';
import { compareNames } from '../../catalog/order';
import type { State } from '../../catalog/types';
import { lazyIndex } from '../lazyIndex';
import { memoize } from '../memoize';
import { isClutter, stemOf } from './fileNames';

export interface NamedFile {
  /**
   * The path relative to the images folder, with forward slashes and in Unicode's composed form.
   */
  name: string;
}

/** One picture, of which the folder may hold several versions. */
export interface Shot<File extends NamedFile = NamedFile> {
  /**
   * The unedited file's name, so that editing a photo changes neither its order nor its dog's
   * address.
   */
  name: string;
  /** The version to publish. */
  file: File;
  /** The versions that it was edited from. */
  replaces: File[];
}

/** One photo, or one folder of photos, directly inside a folder of dogs. */
export interface Entry<File extends NamedFile = NamedFile> {
  /** The path relative to the images folder. For a folder it ends in a slash. */
  name: string;
  /** The folder that holds it, such as "Adopted/". Empty for the images folder itself. */
  parent: string;
  stem: string;
  id: string;
  /** The state that the enclosing folders' names give, as "Adopted/" does. */
  state?: State;
  shots: [Shot<File>, ...Shot<File>[]];
}

export function isFolder({ name }: Entry): boolean {
  return name.endsWith('/');
}

/** The entries directly inside `parent`. `shots` must be all the shots at any depth below it. */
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

/** Compares paths folder by folder, with "bella.jpg" before "bella 2.jpg". */
export function comparePaths(a: string, b: string): number {
  return compareSteps(stepsOf(a), stepsOf(b));
}

/** Sorts in the order of `comparePaths`, but splits each path only once. */
function inPathOrder<File extends { name: string }>(files: File[]): File[] {
  return files
    .map((file) => ({ file, steps: stepsOf(file.name) }))
    .sort((a, b) => compareSteps(a.steps, b.steps))
    .map(({ file }) => file);
}

/** The ending of "IMG_1-edited". Google Photos writes it in the account's language. */
const EDITED =
  /[-_ ]+\(?(edit(ed)?|crop(ped)?|bearbeitet|modifié|editad[oa]|ha editado|modificato|bewerkt|edytowane|redigerad|redigeret|изменено|編集済み|已修改|수정됨)\)?(?= ?\(\d+\)$|$)/i;
/** An iPhone saves an edit of IMG_1234 as IMG_E1234, and of an imported ABCD1234 as ABCDE1234. */
const APPLE_EDIT = /((?:^|\/)(?:img_|[a-z]{4}))e(?=\d{4}( ?\(\d+\))?$)/i;

const keyOf = ({ name }: NamedFile): string => fold(stemOf(name));

function uneditedKey(key: string): string {
  return EDITED.test(key) ? key.replace(EDITED, '') : key.replace(APPLE_EDIT, '$1');
}

/** Drops clutter and everything inside a clutter folder, and sorts the rest. */
export function keptFiles<File extends NamedFile>(files: File[]): File[] {
  const isDropped = memoize(isClutter);
  return inPathOrder(files.filter(({ name }) => !name.split('/').some(isDropped)));
}

/**
 * Groups the files into shots, in order. An edited photo is published in place of its original,
 * because the owner may have cropped something private out.
 */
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
      // An original with two edits is listed as replaced by the first only.
      const replaces = sources.filter((source) => unclaimed.delete(source));
      return { name: (sources[0] ?? file).name, file, replaces };
    });
  return inPathOrder(shots);
}
