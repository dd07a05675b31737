/** Both ends are inclusive. */
export interface ByteRange {
  first: number;
  last: number;
}

/** Parses a Range header. Undefined if it may be ignored: it is malformed or has several ranges. */
export function parseRange(header: string, size: number): ByteRange | 'unsatisfiable' | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/i.exec(header) ?? [];
  if (!from && !to) return undefined;
  if (from && to && Number(to) < Number(from)) return undefined;

  // With no start, the number counts back from the end.
  const first = from ? Number(from) : Math.max(0, size - Number(to));
  const last = from && to ? Math.min(Number(to), size - 1) : size - 1;
  return first < size ? { first, last } : 'unsatisfiable';
}
