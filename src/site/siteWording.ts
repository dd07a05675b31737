import { count } from '../report';
import { wordsForAll } from '../views/dog/kindWords';
import { html } from '../views/html';
import { en } from '../words/en';
import { fill } from '../words/intl/fill';
import { LANGUAGES, shippedLanguage, wordingFor } from '../words/languages';
import type { Wording } from '../words/types';
import * as words from '../words/words';
import type { Manifest, Site } from './site';

/** A site's phrases and locales. Its pages, bundles and news all take their words from here. */
export function siteWording({ manifest, settings }: Site): Wording {
  return wordingFor(manifest.lang, settings.words);
}

/** A note for a site in a language that DogVille lacks, unless its owner has given every phrase. */
export function missingLanguageNote({ manifest, settings }: Site): string | undefined {
  const { lang = 'en' } = manifest;
  const left = Object.keys(en).filter((key) => !Object.hasOwn(settings.words ?? {}, key));
  if (shippedLanguage(lang) || left.length === 0) return undefined;
  return [
    `manifest.json: DogVille has no words in "${lang}", so ${count(left.length, 'phrase')} will be in English.`,
    `It has ${Object.keys(LANGUAGES).join(', ')}.`,
    'To add yours, translate src/words/en.ts of the package into "words" in dogville.json, as docs/languages.md shows.',
  ].join(' ');
}

// A new site has a sample heading, introduction and description in English. They are translated
// into the site's language until the owner rewrites them.

/** Translates the sample sentences in `index.html`, and leaves every other byte as it is. */
export function translateFrame(source: string, { phrases }: Wording): string {
  const texts = new Map<string, string>([
    [en.sampleHeading, fill(phrases.sampleHeading, {})],
    [en.sampleIntro, fill(phrases.sampleIntro, {})],
  ]);
  return source.replace(/(?<=<(?:h2|p)>)[^<]+(?=<\/)/g, (text) => {
    const translated = texts.get(text.trim());
    return translated?.replaceAll('&', '&amp;').replaceAll('<', '&lt;') ?? text;
  });
}

/** A front page does the welcoming, so the grid then has a plain heading in the sample's place. */
export function introOfGrid(introMarkup: string, isMixed?: boolean): string {
  const text = introMarkup.replace(/<!--[^]*?-->|<\/?(h2|p)>/g, '').replace(/\s/g, '');
  const sample = (words.sampleHeading + words.sampleIntro).replace(/\s/g, '');
  return !text || text === sample
    ? html`<h2>${wordsForAll({ isMixed }).allDogs}</h2>`.markup
    : introMarkup;
}

export function translateManifest(manifest: Manifest, { phrases }: Wording): Manifest {
  const values = { site: manifest.name };
  if (manifest.description !== fill(en.sampleDescription, values)) return manifest;
  return { ...manifest, description: fill(phrases.sampleDescription, values) };
}
