import type { Locales } from '../types';

/** Set by `chooseWording` in Node. In a bundle, `site/wordsPlugin.ts` replaces this file. */
export const locales: Locales = { site: ['en'], grammar: 'en-GB' };
