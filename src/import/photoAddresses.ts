// Finds the addresses of photos in a source, and tells whether two addresses mean one photo.

import { sha256 } from '../media/cache/cacheFiles';
import { vocabularyOf, type RecordSettings } from '../records/settings';
import type { Sheet } from '../records/sheet/readSheet';
import { keysOf, wordsOf } from '../records/vocabulary/phrases';
import type { GivenPhoto } from './lastImport';

const PHOTO_HEADING = /ph?oto|foto|picture|\bpics?\d*\b|image|imagen|bild/i;
const PHOTO_ADDRESS = /\.(jpe?g|png|webp|gif|avif|heic)\b|get_?(image|photo)/i;
/** Pictures of these are for the office. */
const PAPERWORK = /vet|medic|record|licen[cs]e|certificate|contract|signature|receipt|\bid\b/i;
/** Where Shelterluv keeps its pictures for animals that have none. */
const PLACEHOLDER = '/default_images/';

/** A cell may list several addresses, with spaces, commas or quotation marks between them. */
export function addressesIn(cell: string): string[] {
  return cell
    .split(/(?<=^|[\s,;|'"[(])(?=https?:\/\/)/i)
    .flatMap((part) => /^https?:\/\/[^\s"<>]+/i.exec(part)?.[0].replace(/[,;|'\]]+$/, '') ?? [])
    .filter((address) => URL.canParse(address) && !address.includes(PLACEHOLDER));
}

/** The headings of the columns that seem to hold the animals' photos. */
export function findPhotoColumns({ table }: Sheet, settings: RecordSettings): string[] {
  const people = keysOf(vocabularyOf(settings).headings.people);
  people.delete('your');
  return table.header.cells.filter((heading, column) => {
    if (PAPERWORK.test(heading) || wordsOf(heading).some((word) => people.has(word))) return false;
    const filled = table.rows.flatMap(({ cells }) => cells[column] || []);
    const addresses = filled.filter((cell) => /^\W{0,2}https?:\/\//i.test(cell));
    // A column that is still empty counts too, since a later run takes only the confirmed ones.
    if (PHOTO_HEADING.test(heading)) return addresses.length > 0 || filled.length === 0;
    const pictures = addresses.filter((cell) => PHOTO_ADDRESS.test(cell));
    return pictures.length * 2 > filled.length;
  });
}

/** Parameters that sign an address, and differ in every answer. */
const SIGNATURE =
  /^(x-(amz|goog)-.*|expires|signature|key-pair-id|awsaccesskeyid|key|token|password)$/i;

export interface PhotoAddress extends Omit<GivenPhoto, 'sha'> {
  url: URL;
}

/** A link to a photo in Google Drive opens a page, and its thumbnail is the picture. */
function pictureAt(url: URL): URL {
  if (url.hostname !== 'drive.google.com') return url;
  const id = /\/file\/d\/([\w-]+)/.exec(url.pathname)?.[1] ?? url.searchParams.get('id');
  return id ? new URL(`/thumbnail?id=${encodeURIComponent(id)}&sz=w2400`, url) : url;
}

export function toPhotoAddress(text: string): PhotoAddress {
  const url = pictureAt(new URL(text));
  // Animal Shelter Manager's `ts` is the time of the photo's last change.
  const version = /^[\d.]+$/.exec(url.searchParams.get('ts') ?? '')?.[0];
  const lasting = [...url.searchParams].filter(([name]) => name !== 'ts' && !SIGNATURE.test(name));
  const address = sha256(JSON.stringify([url.hostname, url.pathname, lasting])).slice(0, 16);
  return { url, address, version };
}
