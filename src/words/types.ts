import type { en } from './en';

/**
 * A phrase that depends on `{count}`, with a form for each of its language's plural categories.
 * `none` is for a count of exactly 0, and `other` stands in for a form that is left out.
 */
export type Plural = Partial<Record<Intl.LDMLPluralRule | 'none', string>> & { other: string };

/** Text, never markup, with `{placeholders}`. */
export type Phrase = string | Plural;

/** A number and a list are written in the site's language. */
export type Value = string | number | readonly string[];

type English = typeof en;

export type Key = keyof English;

type Placeholder<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholder<Rest>
  : never;

/** Any text that has all the placeholders of `Text`, in any order. */
type Like<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? `${string}{${Name}}${string}` & Like<Rest>
  : string;

/** A language's file. A key or a placeholder that it lacks is a type error. */
export type Translation = {
  [K in Key]: English[K] extends { other: infer Text }
    ? Plural & { other: Like<Text> }
    : Like<English[K]>;
};

type Word<Source> = Source extends { other: infer Text }
  ? (values: Record<Placeholder<Text>, Value> & { count: number }) => string
  : [Placeholder<Source>] extends [never]
    ? string
    : (values: Record<Placeholder<Source>, Value>) => string;

/** What the code reads: a string, or a function of the phrase's placeholders. */
export type Words = { [K in Key]: Word<English[K]> };

/** `words` in `dogville.json`. */
export type OwnPhrases = Partial<Record<Key, Phrase>>;

export interface Locales {
  /** The site's own language and a fallback, for numbers, sizes and dates. */
  site: string[];
  /** The language that the phrases are in, for plurals and lists. */
  grammar: string;
}

/** A site's phrases and locales. */
export interface Wording {
  locales: Locales;
  phrases: Record<Key, Phrase>;
}
