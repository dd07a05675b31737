// Adds, changes or removes a page or a post, with the pictures that it brings or no longer needs.

import { addressFaults, isMarkdownName } from '../../catalog/articles';
import { fold } from '../../catalog/ids';
import { decoded } from '../../catalog/links';
import { postPath } from '../../catalog/posts';
import { hasPhotoExtension } from '../folder/fileNames';
import { textEncoding } from '../text';
import { Blocked, type NewPhoto, type PageChange, type ResolveConflict } from './changes';
import { mergeText } from './mergeText';
import {
  contentOf,
  isAmongPages,
  isPageOrPost,
  isPagePath,
  isPostPath,
  PAGES,
  POSTS,
  withContent,
  withFiles,
  type Snapshot,
  type StoredFile,
} from './snapshot';
import { BYTE_ORDER_MARK, encodeText } from './spliceBytes';

/** Characters and names that Windows, or git on Windows, refuses in a file's name. */
const UNSAFE_NAME = /[\p{Cc}\\:*?"<>|]|^pages\/(con|prn|aux|nul|com\d|lpt\d)\./iu;
const MAX_PATH_BYTES = 200;
const LINE_END = /\r\n?|\n/g;

/** A page's text as a text box gives it: with plain line ends and no byte-order mark. */
export function pageText(snapshot: Snapshot, file: StoredFile): string {
  const bytes = contentOf(snapshot, file);
  return new TextDecoder(textEncoding(bytes)).decode(bytes).replace(LINE_END, '\n');
}

/** A new picture is named by its content, so two people's pictures never take the same name. */
export function pictureName({ sha, extension }: NewPhoto): string {
  return `picture-${sha.slice(0, 12)}.${extension}`;
}

/** Whether a new page or post at `path` would have a reserved address, or that of one of `paths`. */
export function isAddressTaken(path: string, paths: string[]): boolean {
  if (isPostPath(path)) {
    const addressOf = (post: string): string => fold(decoded(postPath(post.slice(POSTS.length))));
    return paths.filter(isPostPath).map(addressOf).includes(addressOf(path));
  }
  const names = [...paths, path].filter(isPagePath).map((page) => page.slice(PAGES.length));
  return addressFaults(names).some(({ name }) => PAGES + name === path);
}

function checkNewPath({ files }: Snapshot, path: string): void {
  if (UNSAFE_NAME.test(path) || new TextEncoder().encode(path).length > MAX_PATH_BYTES)
    throw new Blocked({ kind: 'not-a-page' });
  const paths = files.map((file) => file.path);
  if (isAddressTaken(path, paths)) throw new Blocked({ kind: 'address-taken' });
}

/**
 * Gives `text` the line ends of `old`. A file may mix two kinds, so the lines before and after the
 * edit each keep their own.
 */
function withLineEnds(text: string, old: string): string {
  const [lines, oldLines] = [text.split('\n'), old.split(LINE_END)];
  const ends = old.match(LINE_END) ?? [];
  const firstEdited = lines.findIndex((line, index) => line !== oldLines[index]);
  const endOf = (index: number): string => {
    const isBeforeEdit = firstEdited < 0 || index < firstEdited;
    return ends[isBeforeEdit ? index : index + oldLines.length - lines.length] ?? ends[0] ?? '\n';
  };
  return lines
    .map((line, index) => (index < lines.length - 1 ? line + endOf(index) : line))
    .join('');
}

/** `text` in the encoding of the file that it replaces, with its byte-order mark and line ends. */
function encodeLike(text: string, bytes: Uint8Array): Uint8Array {
  const encoding = textEncoding(bytes);
  const old = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const mark = old.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  return encodeText(mark + withLineEnds(text, old.slice(mark.length)), encoding)!;
}

/**
 * Whether any Markdown file, even one that is not published, has the picture's name in it. That is
 * looser than parsing, so it errs towards keeping a picture, and it needs no Markdown library.
 */
export function isPictureNamed(snapshot: Snapshot, picture: string, exceptIn?: string): boolean {
  const name = picture.replace(/.*\//, '').normalize().toLowerCase();
  return snapshot.files.some((file) => {
    if (!isAmongPages(file.path) || !isMarkdownName(file.path) || file.path === exceptIn)
      return false;
    // A reading that an earlier release stored lacks the text of files such as `_draft.md`.
    if (!snapshot.contents[file.sha]) return true;
    const text = pageText(snapshot, file).replace(/(%[\da-f]{2})+/gi, decoded);
    return text.normalize().toLowerCase().includes(name);
  });
}

/** Adds the new pictures that the page's merged `text` shows, and removes those that none shows. */
function withPictures(snapshot: Snapshot, change: PageChange, text: string | null): Snapshot {
  const { path, newPhotos = [], droppedPictures = [] } = change;
  const folder = isPostPath(path) ? POSTS : PAGES;
  const added = newPhotos
    .filter((photo) => text?.includes(pictureName(photo)))
    .map((photo) => ({ path: folder + pictureName(photo), sha: photo.sha, size: photo.size }));
  const removed = droppedPictures.filter(
    (picture) =>
      isAmongPages(picture) && hasPhotoExtension(picture) && !isPictureNamed(snapshot, picture),
  );
  return withFiles(snapshot, added, removed);
}

export async function editPage(
  snapshot: Snapshot,
  change: PageChange,
  keepsMine: ResolveConflict,
): Promise<Snapshot> {
  const { path, text } = change;
  if (!isPageOrPost(path)) throw new Blocked({ kind: 'not-a-page' });
  const file = snapshot.files.find((file) => file.path === path);
  const current = file ? pageText(snapshot, file) : null;
  const sides =
    text.from !== null && text.to !== null && current !== null
      ? mergeText(text.from, text.to, current)
      : { mine: text.to, theirs: current };
  const isMine =
    current === text.from ||
    sides.mine === sides.theirs ||
    keepsMine({ kind: 'page', path, ...sides });
  const merged = isMine ? sides.mine : sides.theirs;
  if (merged === current) return snapshot;
  if (merged === null) return withPictures(withFiles(snapshot, [], [path]), change, null);
  if (!file) checkNewPath(snapshot, path);
  const bytes = encodeLike(merged, file ? contentOf(snapshot, file) : new Uint8Array());
  return withPictures(await withContent(snapshot, path, bytes), change, merged);
}
