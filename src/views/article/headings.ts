import type { Token } from 'markdown-it';
import { toId } from '../../catalog/ids';

/** Scripts and styles find the frame's parts by these, so a heading must not take one. */
const FRAME_IDS =
  /^(content|notices|install|open-save-all|site-info|search|results|news|favourites-tally|(icon|notice)-.*)$/;

/** The site's name is the `<h1>` of every page. */
const TITLE_LEVEL = 2;
const LAST_LEVEL = 6;

export function anchorOf(heading: string): string {
  const id = toId(heading);
  return FRAME_IDS.test(id) ? `${id}-section` : id;
}

export function plainText({ children }: Token): string {
  const pieces = (children ?? []).map(({ type, content }) => {
    if (type.endsWith('break')) return ' ';
    return type === 'image' ? '' : content;
  });
  return pieces.join('').replace(/\s+/g, ' ').trim();
}

/**
 * Puts the first heading at the title's level and the others below it, with no level left out. If
 * `givenTitle` says something else, all go below it, and `heading` is undefined.
 */
export function arrangeHeadings(
  tokens: Token[],
  givenTitle?: string,
): { heading?: string; anchors: string[] } {
  const anchors = new Set<string>();
  const repeats = new Map<string, number>();
  let heading: string | undefined;
  let above: number[] = [];

  for (const [index, open] of tokens.entries()) {
    if (open.type !== 'heading_open') continue;
    const close = tokens[index + 2]!;
    const text = plainText(tokens[index + 1]!);
    if (!text) {
      open.tag = close.tag = 'p';
      continue;
    }
    const written = Number(open.tag.slice(1));
    const isTitle = anchors.size === 0 && (!givenTitle || toId(givenTitle) === toId(text));
    if (isTitle) heading = text;
    else above = [...above.filter((level) => level < written), written];
    open.tag = close.tag = `h${Math.min(TITLE_LEVEL + above.length, LAST_LEVEL)}`;

    const plain = anchorOf(text);
    let [anchor, repeat] = [plain, repeats.get(plain) ?? 0];
    while (anchors.has(anchor)) anchor = `${plain}-${++repeat}`;
    repeats.set(plain, repeat);
    anchors.add(anchor);
    open.attrSet('id', anchor);
  }
  return { heading, anchors: [...anchors] };
}
