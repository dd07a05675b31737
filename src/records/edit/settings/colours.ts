// Writes the site's colour into styles.css. The colour itself only decorates. Links and buttons get
// a shade of it that has AA contrast with the site's own backgrounds, in light and in dark.

import { parse, type Declaration, type Root, type Rule } from 'postcss';

type Rgb = number[];
type Scheme = 'light' | 'dark';

const BLACK = [0, 0, 0];
const WHITE = [255, 255, 255];
/** WCAG's level AA for text. */
const AA_CONTRAST = 4.5;
/** The backgrounds that links and buttons stand on. */
const GROUNDS = ['--page', '--card', '--well'];
const DARK_QUERY = /prefers-color-scheme\s*:\s*dark/i;

/** Reads `#rgb` and `#rrggbb`. */
function toRgb(text = ''): Rgb | undefined {
  const digits = /^#([\da-f]{3}){1,2}$/i.test(text) ? text.slice(1) : '';
  const pairs = (digits.length === 3 ? digits.replace(/./g, '$&$&') : digits).match(/../g);
  return pairs?.map((pair) => parseInt(pair, 16));
}

const toHex = (rgb: Rgb): string =>
  `#${rgb.map((level) => level.toString(16).padStart(2, '0')).join('')}`;

const mix = (from: Rgb, to: Rgb, percent: number): Rgb =>
  from.map((level, index) => Math.round(level + ((to[index]! - level) * percent) / 100));

/** Relative luminance, as WCAG defines it. */
function luminance(rgb: Rgb): number {
  const [red = 0, green = 0, blue = 0] = rgb
    .map((level) => level / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(one: Rgb, other: Rgb): number {
  const levels = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(...levels) / Math.min(...levels);
}

const blackOrWhiteOn = (ground: Rgb): Rgb =>
  contrast(BLACK, ground) > contrast(WHITE, ground) ? BLACK : WHITE;

/** The colour, darkened or lightened just enough to be read on every ground. */
function readableShade(colour: Rgb, grounds: Rgb[]): Rgb | undefined {
  const furthest = blackOrWhiteOn(grounds[0]!);
  return Array.from({ length: 101 }, (_, percent) => mix(colour, furthest, percent)).find((shade) =>
    grounds.every((ground) => contrast(shade, ground) >= AA_CONTRAST),
  );
}

/** The `:root` rules in their order, each with the scheme that it is for. A light one holds in dark too. */
function rootRules(sheet: Root): Map<Rule, Scheme> {
  const rules = new Map<Rule, Scheme>();
  sheet.walkRules(':root', (rule) => {
    const { parent } = rule;
    if (parent === sheet) rules.set(rule, 'light');
    else if (parent?.type === 'atrule' && DARK_QUERY.test(parent.params)) rules.set(rule, 'dark');
  });
  return rules;
}

/** The declaration that gives a property its value in a scheme. */
function winning(sheet: Root, scheme: Scheme, property: string): Declaration | undefined {
  return [...rootRules(sheet)]
    .filter(([, own]) => own === 'light' || scheme === 'dark')
    .flatMap(([rule]) => rule.nodes)
    .filter((node): node is Declaration => node.type === 'decl' && node.prop === property)
    .at(-1);
}

/** Sets a property in one scheme. Dark gets a rule of its own if it took its value from a light one. */
function setProperty(sheet: Root, scheme: Scheme, prop: string, rgb: Rgb): void {
  const [rules, value] = [rootRules(sheet), toHex(rgb)];
  const declaration = winning(sheet, scheme, prop);
  const [lastRule, lastScheme] = [...rules].at(-1)!;
  if (declaration && rules.get(declaration.parent as Rule) === scheme) declaration.value = value;
  else if (scheme === 'light')
    [...rules].find(([, own]) => own === scheme)![0].append({ prop, value });
  else if (lastScheme === 'dark') lastRule.append({ prop, value });
  else
    sheet.append(
      `\n\n@media screen and (prefers-color-scheme: dark) {\n  :root {\n    ${prop}: ${value};\n  }\n}`,
    );
}

function parseSheet(css: string): Root | undefined {
  try {
    return parse(css, { map: false });
  } catch {
    return undefined;
  }
}

/**
 * The stylesheet with this colour, given as `#rrggbb`. Undefined if contrast cannot be promised:
 * the backgrounds are not hex colours, or no shade can be read on them all.
 */
export function withColour(css: string, hex: string): string | undefined {
  const [sheet, colour] = [parseSheet(css), toRgb(hex)];
  if (!sheet || !colour) return undefined;
  const hasDark = [...rootRules(sheet).values()].includes('dark');
  for (const scheme of hasDark ? (['light', 'dark'] as const) : (['light'] as const)) {
    const grounds = GROUNDS.map((name) => toRgb(winning(sheet, scheme, name)?.value.trim()));
    const accent = grounds.every(Boolean) && readableShade(colour, grounds as Rgb[]);
    if (!accent) return undefined;
    setProperty(sheet, scheme, '--accent', accent);
    setProperty(sheet, scheme, '--on-accent', blackOrWhiteOn(accent));
  }
  // The two ends of the site's gradients.
  setProperty(sheet, 'light', '--red', colour);
  setProperty(sheet, 'light', '--orange', mix(colour, WHITE, 35));
  return sheet.toString();
}

/** The site's colour as `#rrggbb`. Undefined if `withColour` could not change it. */
export function colourOf(css: string): string | undefined {
  const sheet = parseSheet(css);
  const colour = ['--red', '--accent']
    .map((name) => toRgb(sheet && winning(sheet, 'light', name)?.value.trim()))
    .find(Boolean);
  const hex = toHex(colour ?? BLACK);
  return withColour(css, hex) && hex;
}
