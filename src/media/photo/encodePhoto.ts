// Turns one original into its published variants. This file loads sharp, so it is imported only
// when there is something to encode.

import fs from 'node:fs/promises';
import sharp from 'sharp';
import type { Metadata, Region } from 'sharp';
import { isTile, VARIANTS, variantSize, type Size, type Variant } from '../../catalog/variants';
import type { Focus } from '../../records/focus';
import { MEGABYTE } from '../../records/limits';
import { sha256 } from '../cache/cacheFiles';
import { inspectPhoto, type Inspection } from '../metadata/inspectPhoto';
import type { Original } from '../original';
import { decodePhoto, readHeader, type Master } from './decodePhoto';
import { decodingCost, memoryBudget } from './memory';
import { RECIPE } from './recipe';

const GRID = 128;
/**
 * How far from `USUAL_SUBJECT`, as a share of the picture, detail still weighs much in finding the subject.
 */
const SPREAD = 0.25;
const USUAL_SUBJECT = { x: 0.5, y: 0.3 };
/** A head is above the middle of a dog, so a tall picture's square is set higher. */
const HEADROOM = 0.03;

/**
 * Finds the subject: the centre of the in-focus detail, as shares of the width and the height. The
 * camera focused on the dog, whose eyes and nose have the most contrast. sharp's own "attention"
 * crop looks for strong colour and human skin, and so picks a collar or the lawn.
 */
async function findSubject({ data, raw }: Master): Promise<Required<Focus>> {
  const grey = await sharp(data, { raw })
    .resize(GRID, GRID, { fit: 'fill', kernel: 'linear' })
    .greyscale()
    .raw()
    .toBuffer();
  const at = (column: number, row: number): number => grey[row * GRID + column] ?? 0;

  // The sum starts with a little weight at `USUAL_SUBJECT`, for a picture with no detail at all.
  const sum = { ...USUAL_SUBJECT, weight: 1 };
  for (let row = 1; row < GRID - 1; row++) {
    for (let column = 1; column < GRID - 1; column++) {
      const around =
        at(column - 1, row) + at(column + 1, row) + at(column, row - 1) + at(column, row + 1);
      const [x, y] = [(column + 0.5) / GRID, (row + 0.5) / GRID];
      const nearness = Math.exp(
        -((x - USUAL_SUBJECT.x) ** 2 + (y - USUAL_SUBJECT.y) ** 2) / (2 * SPREAD ** 2),
      );
      const weight = (4 * at(column, row) - around) ** 2 * nearness;
      sum.x += x * weight;
      sum.y += y * weight;
      sum.weight += weight;
    }
  }
  return { x: sum.x / sum.weight, y: sum.y / sum.weight - HEADROOM };
}

/** The largest square round the subject, or where `focus` puts it. */
async function findSquare(master: Master, focus: Focus = {}): Promise<Region> {
  const { width, height } = master.raw;
  const side = Math.min(width, height);
  const subject = await findSubject(master);
  const start = (middle: number, length: number): number =>
    Math.round(Math.min(Math.max(middle * length - side / 2, 0), length - side));
  return {
    left: start(focus.x ?? subject.x, width),
    top: start(focus.y ?? subject.y, height),
    width: side,
    height: side,
  };
}

export interface Pictures extends Size {
  variants: [Variant, Buffer][];
}

/** An original that has been read, and not yet decoded. */
interface OpenOriginal {
  inspection: Inspection;
  encode: (focus?: Focus) => Promise<Pictures>;
}

// A thread for each photo is faster than threads within one, and gives the same bytes on any machine.
sharp.concurrency(1);
// No photo is opened twice, so sharp's cache would only hold memory.
sharp.cache(false);

const whileInMemory = memoryBudget(250 * MEGABYTE);
const whileDecoded = memoryBudget(700 * MEGABYTE);

/** Every variant is made from bare pixels, so none can carry the original's metadata. */
async function encode(original: Buffer, header: Metadata, focus?: Focus): Promise<Pictures> {
  const master = await decodePhoto(original, header);
  const square = await findSquare(master, focus);
  const variants: [Variant, Buffer][] = [];
  for (const variant of VARIANTS) {
    const image = sharp(master.data, { raw: master.raw });
    if (isTile(variant)) image.extract(square);
    image.resize({ ...variantSize(master.size, variant), fit: 'fill' });
    if (variant.endsWith('.jpg')) image.jpeg(RECIPE.jpeg);
    else image.avif(master.isDrawing ? RECIPE.drawing : RECIPE.photo);
    variants.push([variant, await image.toBuffer()]);
  }
  return { ...master.size, variants };
}

/**
 * Waits until there is enough memory, then reads the original and passes it to `work`. `digest` is
 * the original's digest, under which the result will be cached. An error's message tells the owner
 * why the file cannot be read.
 */
export async function withOriginal<Result>(
  file: Original,
  digest: string,
  work: (original: OpenOriginal) => Promise<Result>,
): Promise<Result> {
  return whileInMemory((await fs.stat(file.path)).size, async () => {
    const original = await fs.readFile(file.path);
    if (sha256(original) !== digest) throw new Error('it changed while it was read. Build again.');
    const header = await readHeader(original);
    const cost = decodingCost(original, header);
    return work({
      inspection: await inspectPhoto(original, header),
      encode: (focus) => whileDecoded(cost, () => encode(original, header, focus)),
    });
  });
}
