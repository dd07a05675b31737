import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import sharp from 'sharp';
import type { Metadata } from 'sharp';
import { readRecord, sha256, writeRecord } from '../../../src/media/cache/cacheFiles';
import { heifProperties } from '../../../src/media/metadata/heifProperties';
import { decodingCost } from '../../../src/media/photo/memory';
import { photoHash } from '../../../src/media/photo/recipe';
import { expectColour, imagesFolder, plain, readImages } from '../../support/content';

const heic = fs.readFileSync(path.join(__dirname, '../../support/quarters.heic'));

/** BT.2020 signals, by BT.2408's levels, for sRGB's white, #808080 and #c81e1e, then the brightest. */
const SIGNALS = {
  16: [0.5807, 0.5807, 0.5807, 0.4279, 0.4279, 0.4279, 0.4789, 0.3007, 0.2422, 1, 1, 1],
  18: [0.75, 0.75, 0.75, 0.4706, 0.4706, 0.4706, 0.5758, 0.2657, 0.1925, 1, 1, 1],
};

const patches = (transfer: 16 | 18) =>
  sharp(
    Uint16Array.from(SIGNALS[transfer], (signal) => signal * 0xffff),
    {
      raw: { width: 4, height: 1, channels: 3 },
    },
  )
    .toColourspace('rgb16')
    .resize(128, 32, { kernel: 'nearest' });

async function hdrPng(transfer: 16 | 18) {
  const png = await patches(transfer).png().toBuffer();
  const body = Buffer.from([...Buffer.from('cICP'), 9, transfer, 0, 1]);
  const chunk = [Buffer.from([0, 0, 0, 4]), body, gzipSync(body).subarray(-8, -4).reverse()];
  return Buffer.concat([png.subarray(0, 33), ...chunk, png.subarray(33)]);
}

async function hdrAvif(transfer: 16 | 18) {
  const avif = await patches(transfer).avif({ lossless: true, effort: 0 }).toBuffer();
  avif.set([0, 9, 0, transfer], avif.indexOf('colrnclx') + 8);
  return avif;
}

test.each([
  ['a PQ AVIF', hdrAvif, 16],
  ['an HLG AVIF', hdrAvif, 18],
  ['a PQ PNG', hdrPng, 16],
] as const)('%s is tone-mapped', async (_, make, transfer) => {
  const { file, warnings } = await readImages({ a: await make(transfer) });
  for (const [index, colour] of ['#e7e7e7', '#808080', '#c81e1e', '#fdfdfd'].entries())
    await expectColour(file('a', 'share.jpg'), [(index + 0.5) / 4, 0.5], colour);
  expect(warnings).toEqual([]);
});

test("on 1.0.0's cache, text is read again, and only an HDR photo is encoded again or renamed", async () => {
  const files = { hdr: await hdrPng(16), usual: await plain().jpeg().toBuffer() };
  const [hdr, usual] = Object.values(files).map((file) => photoHash(sha256(file)));
  const { cacheFolder, read } = imagesFolder(files);
  await read();
  for (const hash of [hdr, usual]) {
    const record = path.join(cacheFolder, 'photos', `${hash}-record`);
    const { width, height, files } = readRecord<any>(record);
    const embedded = { keywords: ['Ann Lee'], hasPosition: false };
    writeRecord(record, { width, height, hash, files, embedded });
  }

  const { dog, encoded, catalog } = await read();
  expect(encoded).toBe(1);
  expect(dog('usual').tags).toBeUndefined();
  expect(dog('usual').photos[0].hash).toBe(usual);
  expect(dog('hdr').photos[0].hash).not.toBe(hdr);
  expect(await read()).toMatchObject({ encoded: 0, catalog });
});

test("takes a HEIF's colours from its main picture, not from an HDR twin", () => {
  const box = (type: string, ...parts: (Buffer | number[])[]) => {
    const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
    return Buffer.concat([Buffer.from([0, 0, 0, body.length + 8]), Buffer.from(type), body]);
  };
  const version = [0, 0, 0, 0];
  const file = (primary: number) =>
    box(
      'meta',
      version,
      box('pitm', version, [0, primary]),
      box('iref', version, box('dimg', [0, 3, 0, 1, 0, 2])),
      box(
        'iprp',
        box('ipco', box('colr', Buffer.from('twin')), box('colr', Buffer.from('main'))),
        box('ipma', version, [0, 0, 0, 2], [0, 1, 1, 1], [0, 2, 1, 0x82]),
      ),
    );
  const colours = (bytes: Buffer) => heifProperties(bytes, 'colr').map(String);
  expect([1, 2, 3].map(file).map(colours)).toEqual([['twin'], ['main'], ['main']]);
  expect(colours(file(2).subarray(0, -3))).toEqual([]);
});

test('warns, in every build, of a HEIC whose EXIF and container disagree on rotation', async () => {
  const unturned = Buffer.from(heic);
  unturned[unturned.indexOf('irot') + 4] = 0;
  const { read } = imagesFolder({ 'agrees.heic': heic, 'differs.heic': unturned });
  const warnings = [expect.stringMatching(/^differs.heic may be on its side/)];
  expect(await read({ strict: true })).toMatchObject({ warnings, encoded: 2 });
  expect(await read()).toMatchObject({ warnings, encoded: 0 });
});

test.each<[string, Partial<Metadata>, number]>([
  ["a phone's HEIC", { format: 'heif', compression: 'hevc' }, 213],
  ['a HEIC of 10 bits', { format: 'heif', compression: 'hevc', depth: 'ushort' }, 114],
  ['an AVIF of 10 bits', { format: 'heif', compression: 'av1', depth: 'ushort' }, 112],
  ['a progressive JPEG', { format: 'jpeg', isProgressive: true }, 250],
  ['a TIFF of floats', { format: 'tiff', depth: 'float', channels: 4 }, 168],
])('%s is admitted only while it fits in memory', (_, kind, megapixels) => {
  const cost = (height: number) =>
    decodingCost(heic, { depth: 'uchar', channels: 3, width: 1e6, height, ...kind } as Metadata);
  expect(cost(megapixels)).toBeLessThan(3 * 2 ** 30);
  expect(() => cost(megapixels + 1)).toThrow(`limit of ${megapixels} megapixels`);
});

test('a HEIC that would not fit is refused by name, from its header', async () => {
  const vast = Buffer.from(heic);
  for (const side of [8, 12]) vast.writeUInt32BE(15_000, vast.indexOf('ispe') + side);
  const { warnings } = await readImages({ 'bella.heic': heic, 'vast.heic': vast });
  expect(warnings).toEqual([expect.stringMatching(/^vast.heic was skipped: .*limit of 213 mega/)]);
});
