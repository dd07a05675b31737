import { isArticleName, isMarkdownName } from '../../catalog/articles';
import { postDate } from '../../catalog/posts';
import { sheetsAmong } from '../sheet/readSheet';

export const IMAGES = 'images/';
export const PAGES = 'pages/';
export const POSTS = 'posts/';
export const SETTINGS_FILE = 'dogville.json';
export const MANIFEST_FILE = 'manifest.json';
export const FRAME_FILE = 'index.html';
export const STYLES_FILE = 'styles.css';
export const ICON_FILES = ['icons/icon.svg', 'icons/icon.png'] as const;

const SITE_TEXTS = [SETTINGS_FILE, MANIFEST_FILE, FRAME_FILE, STYLES_FILE];
/** The files that hold the site's settings. The editor writes no others outside its folders. */
export const SITE_FILES = [...SITE_TEXTS, ...ICON_FILES];
export const LAST_IMPORT_FILE = 'last-import.json';

export interface StoredFile {
  /** Relative to the site's folder, as the store spells it: `images/bella/1.jpg`. */
  path: string;
  /** The git blob hash of the file's bytes, which stays the same when the file is moved. */
  sha: string;
  size: number;
}

export interface ImageFile extends StoredFile {
  name: string;
}

/** The images, pages and posts folders and the `SITE_FILES` at one moment. It holds no photo's bytes. */
export interface Snapshot {
  files: StoredFile[];
  /** The bytes of the sheet, the settings and each page and post, by `sha`. */
  contents: Record<string, Uint8Array>;
  /**
   * The paths of symbolic links. They are not listed in `files`, and no change may write through
   * one.
   */
  links: string[];
}

/** A file's `sha` before and after. One is missing where the file is added or removed. */
export interface FileChange {
  path: string;
  before?: string;
  after?: string;
}

export function changedFiles(earlier: Snapshot, later: Snapshot): FileChange[] {
  const shasOf = ({ files }: Snapshot): Map<string, string> =>
    new Map(files.map(({ path, sha }) => [path, sha]));
  const [before, after] = [shasOf(earlier), shasOf(later)];
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((path) => before.get(path) !== after.get(path))
    .map((path) => ({ path, before: before.get(path), after: after.get(path) }));
}

/** A copy of the snapshot with the files `added` (or replaced), and without the paths `removed`. */
export function withFiles(
  snapshot: Snapshot,
  added: StoredFile[],
  removed: string[] = [],
): Snapshot {
  const gone = new Set([...removed, ...added.map(({ path }) => path)]);
  return {
    ...snapshot,
    files: [...snapshot.files.filter(({ path }) => !gone.has(path)), ...added],
  };
}

export async function withContent(
  snapshot: Snapshot,
  path: string,
  bytes: Uint8Array,
): Promise<Snapshot> {
  const sha = await gitSha(bytes);
  const contents = { ...snapshot.contents, [sha]: bytes };
  return withFiles({ ...snapshot, contents }, [{ path, sha, size: bytes.length }]);
}

export function contentOf({ contents }: Snapshot, { path, sha }: StoredFile): Uint8Array {
  const bytes = contents[sha];
  if (!bytes) throw new Error(`${path} was not read.`);
  return bytes;
}

export function isPagePath(path: string): boolean {
  return path.startsWith(PAGES) && isArticleName(path.slice(PAGES.length));
}

export function isPostPath(path: string): boolean {
  const name = path.slice(POSTS.length);
  return path.startsWith(POSTS) && isArticleName(name) && !!postDate(name);
}

export function isPageOrPost(path: string): boolean {
  return isPagePath(path) || isPostPath(path);
}

/** Whether a file of any kind is in `pages/` or `posts/`. */
export function isAmongPages(path: string): boolean {
  return path.startsWith(PAGES) || path.startsWith(POSTS);
}

/** The files below `images/`, with the names that the build knows them by. */
export function imageFiles(files: StoredFile[]): ImageFile[] {
  return files
    .filter(({ path }) => path.startsWith(IMAGES))
    .map((file) => ({ ...file, name: file.path.slice(IMAGES.length).normalize() }));
}

/** The files whose bytes a snapshot holds. */
export function wantedContents(files: StoredFile[]): StoredFile[] {
  return [
    ...sheetsAmong(imageFiles(files)),
    ...files.filter(
      ({ path }) => (isAmongPages(path) && isMarkdownName(path)) || SITE_TEXTS.includes(path),
    ),
  ];
}

export async function gitSha(bytes: Uint8Array): Promise<string> {
  const header = new TextEncoder().encode(`blob ${bytes.length}\0`);
  const object = new Uint8Array(header.length + bytes.length);
  object.set(header);
  object.set(bytes, header.length);
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-1', object));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
