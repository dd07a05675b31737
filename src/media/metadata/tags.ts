// Reads a photo's raw EXIF, IPTC and XMP tags with exifreader.

import { inflateSync } from 'node:zlib';
import ExifReader from 'exifreader';
import { cleanText, decodeText } from '../../records/text';

const MAX_SEGMENT_BYTES = 65_000;

function packedText(png: Buffer, keyword: string): Buffer | undefined {
  const label = `zTXt${keyword}\0\0`;
  const start = png.indexOf(label);
  try {
    if (start < 0) return undefined;
    return inflateSync(png.subarray(start + label.length), { maxOutputLength: 1e6 });
  } catch {
    // Damaged metadata is no reason to refuse the picture.
    return undefined;
  }
}

/**
 * Reads a PNG's "Raw profile" chunk: a name and a length on lines of their own, then the bytes in
 * hexadecimal.
 */
function rawProfile(png: Buffer, type: string): Buffer | undefined {
  const lines = packedText(png, `Raw profile type ${type}`)?.toString().split('\n');
  return lines && Buffer.from(lines.slice(3).join(''), 'hex');
}

function segment(marker: number, label: string, body?: Buffer): Buffer {
  if (!body || body.length > MAX_SEGMENT_BYTES) return Buffer.alloc(0);
  const head = Buffer.alloc(4);
  head.writeUInt16BE(marker);
  head.writeUInt16BE(2 + label.length + body.length, 2);
  return Buffer.concat([head, Buffer.from(label), body]);
}

/**
 * ExifTool, ImageMagick and libvips put a PNG's XMP and IPTC in chunks that exifreader skips. This
 * wraps them in an otherwise empty JPEG, which exifreader does read.
 */
function pngMetadataAsJpeg(original: Buffer): Buffer | undefined {
  if (original.toString('latin1', 1, 4) !== 'PNG') return undefined;
  const xmp = packedText(original, 'XML:com.adobe.xmp') ?? rawProfile(original, 'xmp');
  return Buffer.concat([
    Buffer.from([0xff, 0xd8]),
    segment(0xffe1, 'http://ns.adobe.com/xap/1.0/\0', xmp),
    segment(0xffed, 'Photoshop 3.0\0', rawProfile(original, 'iptc')),
    Buffer.from([0xff, 0xd9]),
  ]);
}

interface Tag {
  value?: unknown;
  description?: unknown;
  attributes?: { lang?: string };
}

type TagGroup = Record<string, Tag | Tag[] | undefined>;

export interface Tags {
  xmp: TagGroup;
  iptc: TagGroup;
  exif: Record<string, Tag | undefined>;
  gps?: { Latitude?: number; Longitude?: number };
}

/**
 * Decodes a garbled text again as Windows-1252, which old programs write whatever encoding they
 * declare.
 */
function repairEncoding(text: string, value: unknown): string {
  const isBytes = Array.isArray(value) && typeof value[0] === 'number';
  if (isBytes && text.includes('\uFFFD'))
    return decodeText(Uint8Array.from(value as number[]), 'windows-1252');
  return text.replace(/[\x80-\x9F]/g, (code) =>
    decodeText(Uint8Array.of(code.charCodeAt(0)), 'windows-1252'),
  );
}

/** A tag's texts. XMP holds a list for keywords, and another for each text's translations. */
export function textsOf(tag: Tag | Tag[] | undefined): string[] {
  if (!tag) return [];
  if (Array.isArray(tag)) {
    const isDefault = (item: Tag): number => Number(item.attributes?.lang === 'x-default');
    return tag.toSorted((a, b) => isDefault(b) - isDefault(a)).flatMap(textsOf);
  }
  if (Array.isArray(tag.value) && typeof tag.value[0] === 'object')
    return textsOf(tag.value as Tag[]);
  return typeof tag.description === 'string'
    ? [cleanText(repairEncoding(tag.description, tag.value))]
    : [];
}

/** The texts of all fields with such a name, however deep in XMP's structures they lie. */
export function textsWithin(structure: unknown, name: RegExp): string[] {
  if (typeof structure !== 'object' || !structure) return [];
  return Object.entries(structure).flatMap(([key, field]: [string, unknown]) =>
    name.test(key) ? textsOf(field as Tag) : textsWithin(field, name),
  );
}

async function load(file: Buffer | undefined): Promise<Partial<Tags>> {
  if (!file) return {};
  try {
    return (await ExifReader.load(file, { expanded: true, async: true })) as Partial<Tags>;
  } catch {
    // exifreader throws for a format that has no metadata, such as SVG. The picture can still be
    // used.
    return {};
  }
}

export async function readTags(original: Buffer): Promise<Tags> {
  const all = { ...(await load(original)), ...(await load(pngMetadataAsJpeg(original))) };
  const { xmp = {}, iptc = {}, exif = {}, gps } = all;
  return { xmp, iptc, exif, gps };
}
