// The HTML that a page may hold, and how one tag is read. Any other tag stays text.
import { decodeHTMLAttribute } from 'entities/decode';

const listOf = (names: string): string[] => names.split(' ');

/** Tags that style words, with the tag that each is published as. */
export const STYLES = new Map([
  ...listOf('strong em s u sub sup small mark code').map((name) => [name, name] as const),
  ...Object.entries({ b: 'strong', i: 'em', cite: 'em', del: 's', strike: 's', ins: 'u' }),
]);

export const HEADINGS = listOf('h1 h2 h3 h4 h5 h6');

/** Tags that only start or end a paragraph. */
export const BOUNDARIES = listOf(
  'p div center section article header footer address figure figcaption caption',
);

/** Tags that hold paragraphs, each with the tags that it must be directly inside, if any. */
export const CONTAINERS = new Map<string, string[] | undefined>([
  ...listOf('blockquote ul ol dl table details').map((name) => [name, undefined] as const),
  ...listOf('thead tbody tfoot').map((name): [string, string[]] => [name, ['table']]),
  ['tr', listOf('table thead tbody tfoot')],
  ['td', ['tr']],
  ['th', ['tr']],
  ['li', ['ul', 'ol']],
  ['dt', ['dl']],
  ['dd', ['dl']],
  ['summary', ['details']],
]);

const KNOWN = new Set([
  ...[...STYLES.keys(), ...HEADINGS, ...BOUNDARIES, ...CONTAINERS.keys()],
  ...listOf('a img br hr iframe'),
  // These mean nothing without their attributes, so only what is inside them is published.
  ...listOf('span font big abbr time picture source colgroup col wbr'),
]);

export interface Tag {
  /** In lower case, like the names of its attributes. */
  name: string;
  isClosing: boolean;
  attributes: Map<string, string>;
  /** As it was typed. */
  source: string;
}

const ATTRIBUTE = /([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]+)))?/g;
const TAG = /<(\/?)([a-z][a-z\d]*)((?:[\s/](?:[^"'<>]|"[^"]*"|'[^']*')*)?)>/iy;

export function readAttributes(text: string): Map<string, string> {
  return new Map(
    Array.from(text.matchAll(ATTRIBUTE), ([, name, double, single, bare]) => [
      name!.toLowerCase(),
      decodeHTMLAttribute(double ?? single ?? bare ?? ''),
    ]),
  );
}

/** The tag that starts at `position`, if it is one of the list. */
export function knownTagAt(text: string, position: number): Tag | undefined {
  TAG.lastIndex = position;
  const [source, slash, typedName = '', attributes = ''] = TAG.exec(text) ?? [];
  const name = typedName.toLowerCase();
  if (!source || !KNOWN.has(name)) return undefined;
  return { name, isClosing: slash === '/', attributes: readAttributes(attributes), source };
}
