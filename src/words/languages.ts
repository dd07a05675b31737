import { ar } from './ar';
import { de } from './de';
import { isRightToLeft } from './intl/direction';
import { en } from './en';
import { enUS } from './en-US';
import { es } from './es';
import { fr } from './fr';
import { it } from './it';
import { pt } from './pt';
import type { Key, OwnPhrases, Translation, Wording } from './types';
import { uk } from './uk';

/** By language tag. */
export const LANGUAGES: Record<string, Translation> = {
  en,
  'en-US': enUS,
  es,
  fr,
  de,
  pt,
  it,
  uk,
  ar,
};

/** `Intl` takes plain `en` for American, which puts a comma before a list's "and". */
const BRITISH = 'en-GB';

/** The tag of the language that serves `lang`. A region falls back to its language: `pt-BR` to `pt`. */
export function shippedLanguage(lang: string): string | undefined {
  if (!lang) return undefined;
  const tag = Object.keys(LANGUAGES).find((tag) => tag.toLowerCase() === lang.toLowerCase());
  return tag ?? shippedLanguage(lang.replace(/-?[^-]*$/, ''));
}

/** `Intl` throws at a tag that is not well formed, and takes the machine's own for an unknown one. */
function usableLocale(lang: string): string | undefined {
  try {
    return Intl.PluralRules.supportedLocalesOf(lang)[0];
  } catch {
    return undefined;
  }
}

/** Versions of `Intl` differ on Arabic's digits, and a page drawn offline must match the built one. */
function withFixedDigits(locale: string): string {
  if (!isRightToLeft(locale)) return locale;
  const { numberingSystem } = new Intl.NumberFormat(locale).resolvedOptions();
  return new Intl.Locale(locale, { numberingSystem }).toString();
}

/** The menu's and the links' phrases about dogs, each with its twin for a site that has other animals. */
const ANIMAL_TWINS: [Key, Key][] = [
  ['menuDogs', 'menuAnimals'],
  ['allDogs', 'allAnimals'],
  ['backToDogs', 'backToAnimals'],
  ['moreDogs', 'moreAnimals'],
  ['seeTheDogs', 'seeTheAnimals'],
  ['seeAllDogs', 'seeAllAnimals'],
  ['happyTailsIntro', 'animalsHappyTailsIntro'],
  ['noFavouritesAdvice', 'animalsNoFavouritesAdvice'],
];

/** An owner who has reworded "Dogs" as "Our pets" keeps that when the first cat arrives. */
function ownForAnimals(own: OwnPhrases): OwnPhrases {
  return Object.fromEntries(
    ANIMAL_TWINS.filter(([key]) => own[key]).map(([key, twin]) => [twin, own[key]]),
  );
}

/**
 * The phrases and locales for `lang` (English if we lack it), overridden by the owner's phrases.
 */
export function wordingFor(lang = 'en', own: OwnPhrases = {}): Wording {
  const shipped = shippedLanguage(lang);
  const locale = usableLocale(lang) ?? shipped ?? 'en';
  // For a language that we lack, take the owner's phrases to be in it, and use its grammar.
  const isEnglish = shipped ? shipped === 'en' : Object.keys(own).length === 0;
  return {
    locales: { site: [withFixedDigits(locale), 'en'], grammar: isEnglish ? BRITISH : locale },
    phrases: { ...(LANGUAGES[shipped ?? 'en'] ?? en), ...ownForAnimals(own), ...own },
  };
}
