// A block is a line by itself in a page or a post, such as `::dogs{good-with=cats count=4}`. This
// file declares the blocks, and reads and writes such a line, for the build and for the editor.
import type { EmbedFault } from './embeds';
import type { Filter } from './search/searchFilters';

/** What an attribute holds. The kind picks its reader here, and its control in the editor. */
interface Kinds {
  text: string;
  /** A whole number from 1 to `MOST_IN_BLOCK`. */
  count: number;
  /** Money, in the site's currency. */
  amount: number;
  address: string;
  /** Dogs' ids, between commas or spaces. */
  dogs: string[];
}

export interface Attribute {
  kind: keyof Kinds;
  /** Without a valid value for a required attribute, the block is left out. */
  isRequired: boolean;
}

interface BlockDefinition {
  attributes: Record<string, Attribute>;
  /** Whether any other attribute is one of the grid's filters, such as `good-with=cats`. */
  takesFilters: boolean;
  /** What warnings show as the right way to write it. */
  example: string;
}

/** As many as one page of the grid. */
export const MOST_IN_BLOCK = 48;

export const BLOCK_TABLE = {
  dogs: {
    attributes: {
      count: { kind: 'count', isRequired: false },
      ids: { kind: 'dogs', isRequired: false },
    },
    takesFilters: true,
    example: '::dogs{good-with=cats count=4}',
  },
  events: {
    attributes: { count: { kind: 'count', isRequired: false } },
    takesFilters: false,
    example: '::events{count=3}',
  },
  news: {
    attributes: { count: { kind: 'count', isRequired: false } },
    takesFilters: false,
    example: '::news{count=3}',
  },
  goal: {
    attributes: {
      raised: { kind: 'amount', isRequired: true },
      of: { kind: 'amount', isRequired: true },
    },
    takesFilters: false,
    example: '::goal{raised=1250 of=3000}',
  },
  embed: {
    attributes: {
      src: { kind: 'address', isRequired: true },
      title: { kind: 'text', isRequired: false },
    },
    takesFilters: false,
    example: '::embed{src="https://…" title="Apply to adopt"}',
  },
} as const satisfies Record<string, BlockDefinition>;

export type BlockName = keyof typeof BLOCK_TABLE;

type ValueOf<A> = A extends Attribute
  ? Kinds[A['kind']] | (A['isRequired'] extends true ? never : undefined)
  : never;

type Values<Attributes> = { [Key in keyof Attributes]: ValueOf<Attributes[Key]> };

/** A block with typed values: `Block<'goal'>` has `values.raised` as a number. */
export type Block<Name extends BlockName = BlockName> = {
  [N in Name]: {
    name: N;
    values: Values<(typeof BLOCK_TABLE)[N]['attributes']>;
    filters: Filter[];
  };
}[Name];

/** A block as it is typed, which is what a form edits. An attribute may be repeated. */
export interface WrittenBlock {
  name: string;
  attributes: [key: string, value: string][];
}

export type BlockFault =
  | { kind: 'unknown-block'; name: string }
  | { kind: 'malformed'; name: BlockName }
  | { kind: 'unknown-attribute' | 'missing-value'; name: BlockName; key: string }
  | { kind: 'bad-value'; name: BlockName; key: string; value: string; wanted: Attribute['kind'] }
  | { kind: 'bad-embed'; why: EmbedFault; address: string }
  // The view of `::dogs` finds these two, since they depend on the site's dogs.
  | { kind: 'unknown-filter'; key: string }
  | { kind: 'unknown-dog'; id: string };

const START = /^::([a-z][\w-]*)/i;

/** A phone's keyboard turns straight quotes into curly ones, so those count too. */
const ATTRIBUTE =
  /[\s,]*([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|[“„«]([^”“»]*)[”“»]|([^\s"“„«]+))/guy;

/** Whether a line is meant as a block, even if it has a mistake. */
export function isBlockLine(line: string): boolean {
  return START.test(line.trim());
}

/** Undefined if the line is not a name, with or without `{key=value …}` after it. */
export function parseBlock(line: string): WrittenBlock | undefined {
  const [, name, inside = ''] = /^::([a-z][\w-]*)\s*(?:\{(.*)\})?$/i.exec(line.trim()) ?? [];
  if (!name || inside.replace(ATTRIBUTE, '').trim()) return undefined;
  const attributes = Array.from(inside.matchAll(ATTRIBUTE), (match): [string, string] => {
    const value = match[2] ?? match[3] ?? match[4] ?? match[5]!.replace(/,$/, '');
    return [match[1]!.toLowerCase(), value.replaceAll('&quot;', '"').replaceAll('&amp;', '&')];
  });
  return { name: name.toLowerCase(), attributes };
}

/** The line that `parseBlock` reads back. Attributes with an empty value are left out. */
export function writeBlock({ name, attributes }: WrittenBlock): string {
  const written = attributes.flatMap(([key, typed]) => {
    const value = typed.replace(/\s+/g, ' ').trim();
    if (!value) return [];
    if (/^[\p{L}\p{N}.-]+$/u.test(value)) return `${key}=${value}`;
    return `${key}="${value.replace(/&(?=amp;|quot;)/g, '&amp;').replaceAll('"', '&quot;')}"`;
  });
  return written.length > 0 ? `::${name}{${written.join(' ')}}` : `::${name}`;
}

/** Reads `1250`, `$1,250.50` and `1.250,50 €`. A mark before three digits groups thousands. */
function readAmount(text: string): number | undefined {
  const digits = text.replace(/[\p{Sc}\s]/gu, '');
  const [, whole, cents = '0'] = /^(\d+(?:[.,']\d{3})*)(?:[.,](\d\d?))?$/.exec(digits) ?? [];
  return whole ? Number(`${whole.replace(/\D/g, '')}.${cents}`) : undefined;
}

const READERS: { [Kind in keyof Kinds]: (text: string) => Kinds[Kind] | undefined } = {
  text: (text) => text,
  address: (text) => text.trim(),
  count: (text) =>
    /^[1-9]\d*$/.test(text) && Number(text) <= MOST_IN_BLOCK ? Number(text) : undefined,
  amount: readAmount,
  dogs: (text) => text.split(/[\s,]+/).filter(Boolean),
};

export function isBlockName(name: string): name is BlockName {
  return Object.hasOwn(BLOCK_TABLE, name);
}

/** Reads a line for which `isBlockLine` holds. There is no `block` if nothing can be shown. */
export function readBlock(line: string): { block?: Block; faults: BlockFault[] } {
  const name = START.exec(line.trim())?.[1]?.toLowerCase() ?? '';
  if (!isBlockName(name)) return { faults: [{ kind: 'unknown-block', name }] };
  const written = parseBlock(line);
  if (!written) return { faults: [{ kind: 'malformed', name }] };

  const { attributes, takesFilters }: BlockDefinition = BLOCK_TABLE[name];
  const faults: BlockFault[] = [];
  const filters = written.attributes.filter(([key]) => !Object.hasOwn(attributes, key));
  if (!takesFilters)
    for (const [key] of filters) faults.push({ kind: 'unknown-attribute', name, key });

  const typed = new Map(written.attributes);
  const values: Record<string, unknown> = {};
  let isComplete = true;
  for (const [key, { kind, isRequired }] of Object.entries(attributes)) {
    const value = typed.get(key);
    values[key] = value ? READERS[kind](value) : undefined;
    if (values[key] !== undefined) continue;
    if (value) faults.push({ kind: 'bad-value', name, key, value, wanted: kind });
    else if (isRequired) faults.push({ kind: 'missing-value', name, key });
    if (isRequired) isComplete = false;
  }
  if (!isComplete) return { faults };
  return { block: { name, values, filters: takesFilters ? filters : [] } as Block, faults };
}
