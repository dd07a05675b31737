import { boxesIn, type Box } from '../../records/boxes';

/** Some boxes start their body with a version and flags. */
const VERSION_BYTES = 4;

const bodyOf = (boxes: Box<Buffer>[], wanted: string): Buffer =>
  boxes.find(({ type }) => type === wanted)?.body ?? Buffer.alloc(0);

/** A box of version 0 has ids of two bytes, and later ones have four. */
const idBytesOf = (body: Buffer): number => (body[0] ? 4 : 2);

/** A phone stores a picture as a grid of tiles, and may describe only the tiles. */
function firstTileOf(item: number, references: Buffer): number | undefined {
  const idBytes = idBytesOf(references);
  return boxesIn(references.subarray(VERSION_BYTES))
    .find(({ type, body }) => type === 'dimg' && body.readUIntBE(0, idBytes) === item)
    ?.body.readUIntBE(idBytes + 2, idBytes);
}

/** Reads the `ipma` box: for each item, the positions of its properties, counted from 1. */
function readAssociations(body: Buffer): Map<number, number[]> {
  let at = VERSION_BYTES;
  const take = (bytes: number): number => {
    at += bytes;
    return body.readUIntBE(at - bytes, bytes);
  };
  // The top bit says whether a property is essential.
  const takePlace = (): number => (body.readUInt8(3) & 1 ? take(2) & 0x7fff : take(1) & 0x7f);
  const places = new Map<number, number[]>();
  for (let left = take(4); left > 0; left--)
    places.set(take(idBytesOf(body)), Array.from({ length: take(1) }, takePlace));
  return places;
}

/**
 * The bodies of the properties of one type, such as "colr", that belong to a HEIC's or an AVIF's
 * main picture. A plain search of the bytes would also find those of its thumbnail, depth map or
 * HDR version.
 */
export function heifProperties(file: Buffer, wanted: string): Buffer[] {
  try {
    const meta = boxesIn(bodyOf(boxesIn(file), 'meta').subarray(VERSION_BYTES));
    const primary = bodyOf(meta, 'pitm');
    const item = primary.readUIntBE(VERSION_BYTES, idBytesOf(primary));
    const lists = boxesIn(bodyOf(meta, 'iprp'));
    const properties = boxesIn(bodyOf(lists, 'ipco'));
    const places = readAssociations(bodyOf(lists, 'ipma'));
    const propertiesOf = (id = -1): Buffer[] =>
      (places.get(id) ?? []).flatMap((place) => {
        const property = properties[place - 1];
        return property?.type === wanted ? [property.body] : [];
      });
    const own = propertiesOf(item);
    return own.length > 0 ? own : propertiesOf(firstTileOf(item, bodyOf(meta, 'iref')));
  } catch {
    // The file has another format, or a box is cut short. The decoder reports a damaged file.
    return [];
  }
}
