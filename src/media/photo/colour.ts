// Gets a photo's colours into sRGB: detects HDR, supplies a missing colour profile, and tone-maps.

import { deflateSync, gzipSync } from 'node:zlib';
import sharp from 'sharp';
import type { Metadata, Sharp } from 'sharp';
import { heifProperties } from '../metadata/heifProperties';

/** How an HDR picture encodes light: its transfer curve and its colour primaries. */
interface Hdr {
  curve: 'pq' | 'hlg';
  /** As ITU-T H.273 numbers them. */
  primaries: number;
}

type ColourCode = [primaries?: number, transfer?: number];

const CURVE_OF_TRANSFER = new Map<number | undefined, Hdr['curve']>([
  [16, 'pq'],
  [18, 'hlg'],
]);

function codeInHeif(file: Buffer): ColourCode {
  const box = heifProperties(file, 'colr').find((body) => body.indexOf('nclx') === 0);
  return box && box.length >= 8 ? [box.readUInt16BE(4), box.readUInt16BE(6)] : [];
}

function codeInPng(file: Buffer): ColourCode {
  const chunk = file.subarray(0, file.indexOf('IDAT')).indexOf('\0\0\0\x04cICP');
  return chunk < 0 ? [] : [file[chunk + 8], file[chunk + 9]];
}

function codeInProfile(profile: Buffer): ColourCode {
  // The four zeros tell the tag's data from its entry in the profile's table of tags.
  const tag = profile.indexOf('cicp\0\0\0\0');
  return tag < 0 ? [] : [profile[tag + 8], profile[tag + 9]];
}

/**
 * Gives undefined for a phone's usual "HDR" photo, which is an ordinary picture plus a gain map.
 */
export function findHdr(original: Buffer, { format, icc }: Metadata): Hdr | undefined {
  const codes = [
    format === 'heif' ? codeInHeif(original) : format === 'png' ? codeInPng(original) : [],
    icc ? codeInProfile(icc) : [],
  ];
  for (const [primaries = 0, transfer] of codes) {
    const curve = CURVE_OF_TRANSFER.get(transfer);
    if (curve) return { curve, primaries };
  }
  return undefined;
}

/** The signature and the IHDR chunk, which a profile must follow. */
const PNG_HEADER_BYTES = 33;
const P3_PRIMARIES = 12;

/**
 * Whether a profile is sRGB already. Converting it would change nothing, and take longer than
 * decoding.
 */
export function isSrgb(profile: Buffer | undefined): boolean {
  return Boolean(profile?.subarray(0, 1024).includes('sRGB IEC61966-2.1\0'));
}

/**
 * The Display P3 profile, for a HEIC or an AVIF that names it only by a number, which sharp
 * ignores.
 */
export async function namedProfile(original: Buffer): Promise<Buffer | undefined> {
  const [primaries] = codeInHeif(original);
  if (primaries !== P3_PRIMARIES) return undefined;
  const dot = sharp({ create: { width: 1, height: 1, channels: 3, background: '#000' } });
  return (await sharp(await dot.withIccProfile('p3').png().toBuffer()).metadata()).icc;
}

/**
 * Attaches a profile to bare pixels. sharp converts only from a profile inside a file, so the
 * pixels are wrapped in a PNG.
 */
export async function assignProfile(image: Sharp, profile: Buffer): Promise<Sharp> {
  const png = await image.png({ compressionLevel: 0 }).toBuffer();
  const body = Buffer.concat([Buffer.from('iCCPicc\0\0'), deflateSync(profile)]);
  const length = Buffer.alloc(4);
  length.writeUInt32BE(body.length - 4);
  // Early Node 20 has no crc32(), but gzip ends in the same checksum, lowest byte first.
  const checksum = gzipSync(body).subarray(-8, -4).reverse();
  const [header, rest] = [png.subarray(0, PNG_HEADER_BYTES), png.subarray(PNG_HEADER_BYTES)];
  return sharp(Buffer.concat([header, length, body, checksum, rest]));
}

type Colour = [red: number, green: number, blue: number];
type Matrix = [Colour, Colour, Colour];

/**
 * The brightness of white paper in an HDR picture, by ITU-R BT.2408. Below, light is measured in
 * multiples of it.
 */
const WHITE_NITS = 203;
/**
 * Light up to this level is unchanged. Brighter light is compressed into the range from here to 1.
 */
const KNEE = 0.6;
const MAX_SAMPLE = 0xffff;

/** Matrices that convert to sRGB's primaries, by the H.273 number of the picture's own. */
const TO_SRGB: Record<number, Matrix> = {
  // BT.2020
  9: [
    [1.6605, -0.5876, -0.0728],
    [-0.1246, 1.1329, -0.0083],
    [-0.0182, -0.1006, 1.1187],
  ],
  // Display P3
  12: [
    [1.2249, -0.2249, 0],
    [-0.0421, 1.0421, 0],
    [-0.0196, -0.0786, 1.0983],
  ],
};

/** The constants of both curves are those of ITU-R BT.2100. */
const CURVES: Record<Hdr['curve'], (signal: number) => number> = {
  pq(signal) {
    const power = signal ** (1 / 78.84375);
    const ratio = Math.max(power - 0.8359375, 0) / (18.8515625 - 18.6875 * power);
    return (10_000 * ratio ** (1 / 0.1593017578125)) / WHITE_NITS;
  },
  hlg(signal) {
    const scene =
      signal <= 0.5
        ? signal ** 2 / 3
        : (Math.exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12;
    // As the reference screen of 1,000 nits shows it, with its gamma applied to each channel.
    return (1000 * scene ** 1.2) / WHITE_NITS;
  },
};

function convert([red, green, blue]: Colour, matrix: Matrix): Colour {
  return matrix.map(([r, g, b]) => Math.max(0, r * red + g * green + b * blue)) as Colour;
}

/**
 * The factor that brings a colour into range. Using one factor for all three channels keeps its
 * hue.
 */
function dimming(brightest: number): number {
  if (brightest <= KNEE) return 1;
  const [excess, room] = [brightest - KNEE, 1 - KNEE];
  return (KNEE + (room * excess) / (excess + room)) / brightest;
}

function toSrgbByte(light: number): number {
  return 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);
}

/**
 * Converts an HDR picture to sRGB. sharp alone would treat its values as sRGB, and give a dull grey
 * picture.
 */
export async function toneMap(image: Sharp, { curve, primaries }: Hdr): Promise<Sharp> {
  const { data, info } = await image
    .ensureAlpha()
    .toColourspace('rgb16')
    .raw({ depth: 'ushort' })
    .toBuffer({ resolveWithObject: true });
  const samples = new Uint16Array(data.buffer, data.byteOffset, data.length / 2);
  const lights = Float32Array.from({ length: MAX_SAMPLE + 1 }, (_, sample) =>
    CURVES[curve](sample / MAX_SAMPLE),
  );
  const lightAt = (index: number): number => lights[samples[index] ?? 0] ?? 0;
  const matrix = TO_SRGB[primaries];

  const pixels = new Uint8ClampedArray(samples.length);
  for (let at = 0; at < samples.length; at += 4) {
    const own: Colour = [lightAt(at), lightAt(at + 1), lightAt(at + 2)];
    const colour = matrix ? convert(own, matrix) : own;
    const factor = dimming(Math.max(...colour));
    colour.forEach((light, channel) => (pixels[at + channel] = toSrgbByte(light * factor)));
    pixels[at + 3] = ((samples[at + 3] ?? 0) / MAX_SAMPLE) * 255;
  }
  return sharp(pixels, { raw: { width: info.width, height: info.height, channels: 4 } });
}
