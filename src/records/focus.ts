/**
 * The point that a photo's square tile is cropped around, from 0 (left or top) to 1. Along an axis
 * that is left out, the crop follows the detected subject.
 */
export interface Focus {
  x?: number;
  y?: number;
}

const WORDS = new Map<string, Focus>([
  ['top', { y: 0 }],
  ['bottom', { y: 1 }],
  ['left', { x: 0 }],
  ['right', { x: 1 }],
]);

const PERCENTAGES = /^(100|\d\d?) ?%[\s,]*(100|\d\d?) ?%$/;

/** Writes a focus as the editor stores it in the sheet: "30% 60%", across and then down. */
export function formatFocus({ x = 0.5, y = 0.5 }: Focus): string {
  const percent = (share: number): number => Math.round(Math.min(1, Math.max(0, share)) * 100);
  return `${percent(x)}% ${percent(y)}%`;
}

/** Reads "top", "centre", "Bottom-Left" and the like, or two percentages. */
export function parseFocus(text: string): Focus | undefined {
  const [, across, down] = PERCENTAGES.exec(text) ?? [];
  if (across && down) return { x: Number(across) / 100, y: Number(down) / 100 };
  const words = text.toLowerCase().split(/[\s,_-]+/);
  const sides = words.filter((word) => !['centre', 'center', 'middle'].includes(word));
  if (!sides.every((word) => WORDS.has(word))) return undefined;
  const start: Focus = sides.length < words.length ? { x: 0.5, y: 0.5 } : {};
  return sides.reduce((focus, word) => ({ ...focus, ...WORDS.get(word) }), start);
}
