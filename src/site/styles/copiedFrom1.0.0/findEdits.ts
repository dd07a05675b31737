// Compares a site's copy of 1.0.0's stylesheet with the original, to find which declarations must
// stay and which the owner deleted.
import { diffIndices } from 'node-diff3';
import type { Declaration } from 'postcss';
import type { Declared } from './declarations';
import { normalizeCss } from './detectCopy';

/**
 * Groups of classes and ids in 1.0.0's selectors that can style the same element, because the
 * element has several of them or is nested in them.
 */
const RELATED_NAMES = [
  '.icon .logo',
  '.button .secondary .ask #install',
  '.round .heart .needs-script #open-save-all',
  '.search .needs-script',
  '.search .filters .fact-filter .chips .tally #search',
  '.lone .intro .message .tile .grid #results',
  '.dog .photos .portrait .thumbnail .travelling',
  '.dog .details .name .facts .story .celebration .chips .muted .print-only',
  '.prose .entry .chips .muted',
  '.sheet .actions .button .muted',
].map((names) => names.split(' '));

/** Shorthands whose parts are not named after them. */
const SHORTHANDS: [RegExp, RegExp][] = [
  [/^all$/, /^[a-z]/],
  [/^font$/, /^line-height$/],
  [/^gap$/, /-gap$/],
  [/^inset/, /^(top|right|bottom|left)$/],
  [/^place-/, /^(align|justify)-/],
  [/^grid-area$/, /^grid-(row|column)/],
  [/^white-space$/, /^text-wrap/],
  [/^border-(width|style|color)$/, /^border-(top|right|bottom|left|block|inline)/],
  [/^border-radius$/, /^border-.*-radius$/],
  [/^margin-(block|inline)/, /^margin-/],
  [/^padding-(block|inline)/, /^padding-/],
  [/^border-(block|inline)/, /^border-/],
  [/inline-size$/, /width$/],
  [/block-size$/, /height$/],
];

const NAME = /[.#][\w-]+/g;
const INNERMOST_ARGUMENTS = /:([\w-]+)\(([^()]*)\)/;

function sets(shorthand: string, property: string): boolean {
  if (shorthand === property) return true;
  if (shorthand.startsWith('--')) return false;
  if (property.startsWith(`${shorthand}-`)) return !property.endsWith('-radius');
  return SHORTHANDS.some(([whole, part]) => whole.test(shorthand) && part.test(property));
}

/** Specificity as one number: ids count 10,000, classes 100 and elements 1. */
export function specificity(selector: string): number {
  const call = INNERMOST_ARGUMENTS.exec(selector);
  if (call) {
    const [whole, name, list] = call;
    const isOfArguments = ['is', 'not', 'has'].includes(name!);
    const weight = isOfArguments ? Math.max(...list!.split(',').map(specificity)) : 100;
    return specificity(selector.replace(whole, `%${name === 'where' ? 0 : weight}%`));
  }
  const parts = selector.match(/%\d+%|\[[^\]]*\]|(::|[.#:])?[\w-]+/g) ?? [];
  return parts.reduce((sum, part) => sum + weightOf(part), 0);
}

function weightOf(part: string): number {
  if (part.startsWith('%')) return Number(part.slice(1, -1));
  if (part.startsWith('#')) return 10_000;
  return /^([.[]|:[^:])/.test(part) ? 100 : 1;
}

/** The last part of a selector, which names the element that it styles: `.grid > a` gives `a`. */
export function subjectOf(selector: string): string {
  const bare = selector.replace(/\([^()]*\)|\[[^\]]*\]/g, '');
  return bare === selector ? bare.split(/[ >+~]/).at(-1)! : subjectOf(bare);
}

function haveRelatedNames(first: string, second: string): boolean {
  const [ones, others] = [first.match(NAME), second.match(NAME)];
  if (!ones || !others) return true;
  return [...RELATED_NAMES, ...ones.map((name) => [name])].some(
    (group) =>
      ones.some((name) => group.includes(name)) && others.some((name) => group.includes(name)),
  );
}

/** Whether two selectors can match one element. A wrong yes only keeps a needless declaration. */
function mayShareElement(first: string, second: string, known: Set<string>): boolean {
  const subjects = [subjectOf(first), subjectOf(second)] as const;
  const [part, otherPart] = subjects.map((subject) => /::[\w-]+/.exec(subject)?.[0]);
  const [tag, otherTag] = subjects.map((subject) => /^(:root|\w+)/.exec(subject)?.[0]);
  if (part !== otherPart) return false;
  if (tag === ':root' || otherTag === ':root')
    return [tag, otherTag].every((name) => name === ':root' || name === 'html');
  if (tag && otherTag && tag !== otherTag) return false;
  return known.has(first) ? haveRelatedNames(first, second) : haveRelatedNames(...subjects);
}

/**
 * Whether source order alone decides which of two declarations wins. `known` has 1.0.0's selectors.
 */
export function compete(first: Declared, second: Declared, known: Set<string>): boolean {
  const [one, other] = [first.node, second.node];
  return (
    (sets(one.prop, other.prop) || sets(other.prop, one.prop)) &&
    !one.important === !other.important &&
    specificity(first.selector) === specificity(second.selector) &&
    mayShareElement(first.selector, second.selector, known)
  );
}

export interface Edits {
  /** The copy's declarations that have to stay for the site to look the same. */
  kept: Set<Declaration>;
  /** The original's declarations that the owner deleted from the copy. */
  deleted: Set<Declared>;
}

const keyOf = ({ place, node }: Declared): string => `${place} { ${node.prop}`;

function textOf(one: Declared): string {
  const value = normalizeCss(one.node.value)
    .replace(/ ?\/ ?/g, '/')
    .replace(/\b0\./g, '.');
  return `${keyOf(one)}: ${value}${one.node.important ? '!' : ''}`;
}

/** A `@keyframes` rule replaces any earlier one of its name, so it is kept whole or not at all. */
const keyframesOf = ({ place }: Declared): string | undefined => /@keyframes \S+/.exec(place)?.[0];

/**
 * Whether this is a colour, font or spacing token. Tokens stay in the site's file even if unedited.
 */
const isToken = ({ selector, node }: Declared): boolean =>
  selector === ':root' && /^(?!--side|--tab-bar-height)(--|color-scheme)/.test(node.prop);

export function findEdits(original: Declared[], copy: Declared[]): Edits {
  const differences = diffIndices(original.map(textOf), copy.map(textOf));
  const within = (list: Declared[], [start, length]: [number, number]): Declared[] =>
    list.slice(start, start + length);
  const missing = differences.flatMap(({ buffer1 }) => within(original, buffer1));
  const added = new Set(differences.flatMap(({ buffer2 }) => within(copy, buffer2)));
  const missingKeys = new Set(missing.map(keyOf));
  const editedKeyframes = new Set([...missing, ...added].map(keyframesOf));
  const known = new Set(original.map(({ selector }) => selector));

  // Kept declarations will come after all of DogVille's rules. So if a later declaration overrode a
  // kept one by order alone (say, in a media query for phones), it must be kept too.
  const kept = new Set<Declaration>();
  const earlier: Declared[] = [];
  for (const one of copy) {
    const keyframes = keyframesOf(one);
    const isNeeded = keyframes
      ? editedKeyframes.has(keyframes)
      : added.has(one) ||
        isToken(one) ||
        missingKeys.has(keyOf(one)) ||
        earlier.some((other) => compete(other, one, known));
    if (!isNeeded || kept.has(one.node)) continue;
    kept.add(one.node);
    if (!keyframes) earlier.push(...copy.filter(({ node }) => node === one.node));
  }

  const keysOf = (test: (one: Declared) => boolean): Set<string> =>
    new Set(copy.filter(test).map(keyOf));
  const important = keysOf(({ node }) => !!node.important);
  const present = keysOf(() => true);
  const isOverridden = (one: Declared): boolean =>
    (one.node.important ? important : present).has(keyOf(one)) ||
    (isToken(one) && present.has(keyOf({ ...one, place: ':root' })));
  return { kept, deleted: new Set(missing.filter((one) => !isOverridden(one))) };
}
