/** File systems allow 255 bytes a name, and Windows 260 characters a path. */
const MAX_BYTES = 80;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\p{N}|lpt\p{N})$/u;

/** Folds case and Unicode form, for comparing names. */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  // By way of upper case, since macOS and Windows take "ς" and "σ" for one letter.
  const lower = text.normalize('NFKC').toLowerCase().toUpperCase().toLowerCase();
  return lower.normalize('NFKC');
}

/** FNV-1a, which needs nothing from Node or a browser. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/** A dog's id: safe in an address and as a folder's name, and the same on every system. */
export function toId(name: string): string {
  const visible = name.replace(/['’]|\p{Default_Ignorable_Code_Point}/gu, '');
  const lower = visible.normalize().toLowerCase().normalize();
  const slug = lower.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu)?.join('-');
  if (!slug) return shortHash(fold(name));
  if (RESERVED_ON_WINDOWS.test(slug)) return `${slug}-dog`;

  // A UTF-16 unit takes three bytes at most, so a usual name need not be measured.
  if (slug.length * 3 <= MAX_BYTES) return slug;
  const encoder = new TextEncoder();
  if (encoder.encode(slug).length <= MAX_BYTES) return slug;
  const { read } = encoder.encodeInto(slug, new Uint8Array(MAX_BYTES - 9));
  return `${slug.slice(0, read).replace(/-$/, '')}-${shortHash(slug)}`;
}
