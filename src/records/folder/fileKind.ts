import { hasClipExtension, hasPhotoExtension } from './fileNames';

export type FileKind = 'photo' | 'video' | 'raw' | 'empty' | 'pointer' | 'unreadable' | 'other';

/** How many of a file's first bytes make up `head`, a text with one character for each byte. */
export const HEAD_BYTES = 8192;

const PHOTO =
  /^(\xFF\xD8\xFF|\x89PNG|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(hei[cxms]|hev[cx]|m[is]f1|avi[fs]))/s;
const TIFF = /^(II[*+]\0|MM\0[*+])/;
const SVG = /^(\xEF\xBB\xBF)?\s*<(?!html|!doctype html)(.*<)?(\w+:)?svg[\s>]/is;
const XML = /^(\xEF\xBB\xBF)?\s*<[?!]/;
const RAW = /^(FUJIFILMCCD-RAW|IIR[OS]|IIU\0|II\*\0.{4}CR|.{4}ftypcrx )/s;
const VIDEO = /^(.{4}(ftyp|moov)|RIFF.{4}AVI )/s;
const RAW_NAME = /\.(3fr|arw|cr[23w]|dng|erf|iiq|nef|nrw|orf|pef|raf|raw|rw[2l]|sr[2fw]|x3f)$/i;
const VIDEO_NAME = /\.(3gp|avi|m2ts|m4v|mkv|mov|mp|mp4|mpe?g|mts|webm|wmv)$/i;

export const POINTER_ADVICE =
  'it is a Git LFS pointer, not the file itself. Run "git lfs pull" before you build.';

export function isLfsPointer(head: string): boolean {
  return head.startsWith('version https://git-lfs');
}

/**
 * Tells a file's kind by its first bytes. The name counts only where those are ambiguous: most RAW
 * files, for example, start like a TIFF.
 */
export function fileKind(name: string, head: string): FileKind {
  if (PHOTO.test(head) || SVG.test(head)) return 'photo';
  if (RAW.test(head) || RAW_NAME.test(name)) return 'raw';
  if (VIDEO.test(head) || VIDEO_NAME.test(name)) return 'video';
  if (TIFF.test(head) || (XML.test(head) && /\.svg$/i.test(name))) return 'photo';
  if (!hasPhotoExtension(name)) return 'other';
  if (!head) return 'empty';
  return isLfsPointer(head) ? 'pointer' : 'unreadable';
}

/**
 * Whether a file of the kind `video` is in a format that can be published. An M4A voice memo starts
 * like an MP4, but is no clip.
 */
export function isClip(name: string, head: string): boolean {
  if (hasClipExtension(name)) return true;
  return /^.{4}(moov|ftyp(?!M4[ABP]))/s.test(head) && !/\.m4a$/i.test(name);
}
