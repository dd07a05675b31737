export const MAX_PHOTOS = 10_000;
export const MAX_MEGAPIXELS = 250;
export const MAX_PHOTO_MEGABYTES = 200;
export const MAX_CLIP_MEGABYTES = 100;
export const MAX_CLIP_SECONDS = 180;
export const MAX_SHEET_MEGABYTES = 10;
/** Empty rows do not count. */
export const MAX_SHEET_ROWS = 200_000;
/** As many as Excel has. */
export const MAX_SHEET_COLUMNS = 16_384;
/** Rows times columns, since one stray cell far out lets a tiny file fill all memory. */
export const MAX_SHEET_CELLS = 10_000_000;
/** In characters, for a cell that is read. Other cells may be longer: some exports put photos in them. */
export const MAX_CELL_LENGTH = 50_000;

export const MEGABYTE = 1024 * 1024;

/** Past three quarters of a limit the build warns, so that the owner has months to act. */
export function isNearLimit(amount: number, limit: number): boolean {
  return amount > limit * 0.75;
}
