/** Letters that a reader takes for accented ones, although Unicode does not split them. */
const PLAIN: Record<string, string> = { Ø: 'O', Ł: 'L', Đ: 'D', Æ: 'AE', Œ: 'OE', '’': "'" };

/**
 * Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. In other scripts the marks
 * are part of the spelling, so they stay.
 */
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g;

const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Text without its case and accents. Going through both cases also levels ß, ς and ı. */
export function searchText(text: string): string {
  // A fast path, since every dog's story is folded before the first search.
  if (!BEYOND_ASCII.test(text)) return text.toUpperCase();
  return text
    .normalize('NFKD')
    .replace(ACCENTS, '')
    .toLowerCase()
    .toUpperCase()
    .replace(/[ØŁĐÆŒ’]/g, (letter) => PLAIN[letter] ?? letter);
}
