// HEIC, AVIF, MP4 and MOV files are all a run of boxes. A box has a size, a type of four letters
// and a body, which may be a run of boxes itself.

export interface Box<Bytes extends Uint8Array = Uint8Array> {
  type: string;
  body: Bytes;
  start: number;
  /** Where the box says that it ends. In a file that is cut off, this is past the last byte. */
  end: number;
}

const HEADER_BYTES = 8;
/** A size of 1 means that the real size follows the type, in eight bytes. */
const LONG_HEADER_BYTES = 16;

export const lettersAt = (bytes: Uint8Array, start: number): string =>
  String.fromCharCode(...bytes.subarray(start, start + 4));

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The boxes in a file or in another box's body, up to the first whose header makes no sense. */
export function boxesIn<Bytes extends Uint8Array>(bytes: Bytes): Box<Bytes>[] {
  const view = viewOf(bytes);
  const boxes: Box<Bytes>[] = [];
  for (let start = 0; start + HEADER_BYTES <= bytes.length;) {
    const shortSize = view.getUint32(start);
    const isLong = shortSize === 1;
    const bodyStart = start + (isLong ? LONG_HEADER_BYTES : HEADER_BYTES);
    if (bodyStart > bytes.length) break;
    const size = isLong ? Number(view.getBigUint64(start + HEADER_BYTES)) : shortSize;
    // A size of 0 stands for the rest of the file.
    const end = size ? start + size : bytes.length;
    if (end < bodyStart) break;
    const body = bytes.subarray(bodyStart, end) as Bytes;
    boxes.push({ type: lettersAt(bytes, start + 4), body, start, end });
    start = end;
  }
  return boxes;
}

/** Leaves out whatever an app has appended to a file, which could pass for a box that is cut off. */
function boxesBeforeTrailer(bytes: Uint8Array): Box[] {
  const boxes = boxesIn(bytes);
  const trailer = boxes.findIndex(
    ({ type, start }) => !/^[a-z]{4}$/.test(type) || start + LONG_HEADER_BYTES > bytes.length,
  );
  return trailer < 0 ? boxes : boxes.slice(0, trailer);
}

/** Whether a box promises more bytes than the file has. */
export function hasCutOffBox(bytes: Uint8Array): boolean {
  return boxesBeforeTrailer(bytes).some(({ end }) => end > bytes.length);
}

/** Each box's body, by its type. It is empty for a file that is cut off. */
function readBoxes(bytes: Uint8Array): Map<string, Uint8Array> {
  const boxes = hasCutOffBox(bytes) ? [] : boxesBeforeTrailer(bytes);
  return new Map(boxes.map(({ type, body }) => [type, body]));
}

/** Whether a HEIC or an AVIF has its description and all its pixels. */
export function isWholeHeif(bytes: Uint8Array): boolean {
  const boxes = readBoxes(bytes);
  return boxes.has('meta') && boxes.has('mdat');
}
