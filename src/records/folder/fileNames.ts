// What a file's name tells: whether it is clutter, its stem, a dog's name, a date or a number.

import { yearFirstDate } from '../calendar';
import { oneLine } from '../text';

const PHOTO_EXTENSIONS = /(\.(jpe?g|jpe|jfif|hei[cf]|hif|png|webp|avif|tiff?|gif|svg|bmp|jxl))+$/i;
const CLIP_EXTENSION = /\.(3gp|m4v|mkv|mov|mp|mp4|webm)$/i;
const SYSTEM_FILE =
  /^(\.|~\$)|^(e?h?thumbs\.db|desktop\.ini|icon\r|@eadir|__macosx|readme(\.md|\.txt)?)$/i;
const SIDECAR = /\.(aae|xmp|json|pp3|dop|on1|acr|thm)$|zone\.identifier$/i;
const BACKUP =
  /~$|\.(bak|orig|backup|tmp|part|crdownload)\d*$|\.[a-z]{3,4}[._-](original|old|bak|backup)$/i;
const BIN =
  /^([#@$]recycle(\.bin)?|recycle(r|d| ?bin)|[#@](recently-)?snapshots?|(network )?trash( folder)?|recently deleted|_?backups?|system volume information|lost\+found)$/i;

/** What a system or an editor leaves beside the photos, and what the owner has thrown away. */
export function isClutter(name: string): boolean {
  return [SYSTEM_FILE, SIDECAR, BACKUP, BIN].some((pattern) => pattern.test(name));
}

export function hasPhotoExtension(name: string): boolean {
  return PHOTO_EXTENSIONS.test(name);
}

export function hasClipExtension(name: string): boolean {
  return CLIP_EXTENSION.test(name);
}

/**
 * The name without its extension. "Mr. Pickles" has none, and "bella.jpg.jpg", which is easily made
 * where Windows hides extensions, loses both.
 */
export function stemOf(name: string): string {
  if (hasClipExtension(name)) return name.replace(CLIP_EXTENSION, '');
  return name.replace(hasPhotoExtension(name) ? PHOTO_EXTENSIONS : /\.[a-z\d]{2,4}$/, '');
}

/** "mr-pickles" becomes "Mr Pickles". A name with capitals or other signs stays as typed. */
export function nameFromStem(stem: string): string {
  const name = oneLine(stem);
  const isPlainWords = /^\p{Ll}[\p{Ll}\p{M}\d]*([-_ ][\p{Ll}\p{M}\d]+)*$/u.test(name);
  if (!isPlainWords || isCameraName(name)) return name;
  return name.replace(/[-_]/g, ' ').replace(/(^| )\p{Ll}/gu, (first) => first.toUpperCase());
}

function isCameraName(name: string): boolean {
  return /^_?(img|dsc[fn]?|pxl|dji|gopr|imgp|pict|sam|p)[-_]?e?\d{4}[-\w]*$/i.test(stemOf(name));
}

/** Chat apps strip a photo's date, and leave it in the name: "IMG-20260314-WA0001". */
export function dateFromName(name: string): string | undefined {
  // Eight digits elsewhere in a name are as likely to be a serial number.
  const opening = /^(?:(?:img|pxl|screenshot)[-_])?(20\d{6})(?!\d)/i;
  const dashed = /(?:^|\D)(20\d\d-\d\d-\d\d)(?!\d)/;
  return yearFirstDate((opening.exec(name) ?? dashed.exec(name))?.[1] ?? '');
}

/** "D2026001-2" is the second photo of D2026001. */
export function splitNumber(stem: string): { code: string; number: number } | undefined {
  const [, code, number] = /^(.*[^-_ (])(?:[-_ ]+|[-_ ]*\()(\d{1,3})\)?$/.exec(stem) ?? [];
  return code ? { code, number: Number(number) } : undefined;
}

/** Words that cameras, chat apps, browsers and editors put around a counter or a time. */
const FILLER = new RegExp(
  `(?<before>^|\\P{L})(${[
    'img|mvimg|pxl|dsc[fn]?|dcim|dji|gopr|pano|burst|hdr|mp',
    'images?|photos?|pictures?|pic|foto|bild|imagen?|file|attachment|download|unnamed|unknown',
    'untitled|design|new|folder|copy|of|edited|resized|original|fullsizerender|temp|tmp',
    'whatsapp|wa|fb|received|messenger|creation|signal|telegram|viber|snapchat|inshot|picsart',
    'screenshot|screen|shot|scan|bildschirmfoto|capture|d.écran|captura|de|pantalla',
    'at|from|um|à|a las|am|pm',
  ].join('|')})(?!\\p{L})`,
  'giu',
);
/**
 * Words that are machine-made only after digits: a camera's folder ("100CANON"), a Pixel's mode
 * ("123.NIGHT") and Facebook's "123_n". Alone, such a word may be a dog's name.
 */
const AFTER_DIGITS =
  /(?<before>\d\d[._]?)(apple|canon|nikon|night|portrait|cover|[a-z](?![a-z]))/gi;
const HEXADECIMAL = /(?<before>^|[^a-z\d])(?=[a-f]*\d)[\da-f]{8,}(-[\da-f]{4,})*(?![a-z\d])/gi;

/** Whether a device or an app made this name up, so that it says nothing of the dog. */
export function isMachineName(name: string): boolean {
  if (isCameraName(name)) return true;
  const stem = stemOf(name);
  // Shelters write IDs such as "A12345", and an ID does identify the dog.
  if (/^\p{L}\d*$/u.test(stem)) return false;
  const rest = stem
    .replace(HEXADECIMAL, '$<before>00')
    .replace(AFTER_DIGITS, '$<before>')
    .replace(FILLER, '$<before>');
  return /[\p{L}\p{N}]/u.test(stem) && !/[\p{L}\p{So}]/u.test(rest);
}
