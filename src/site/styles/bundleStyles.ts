import fs from 'node:fs';
import path from 'node:path';
import { transform, type TransformResult } from 'esbuild';
import { Problem, type Report } from '../../report';
import { BROWSERS } from '../browsers';
import { listFiles } from '../files';
import { markdownFeatures } from '../ownPages';
import { readTextFile } from '../settings/readOwnerFile';
import { PACKAGE_FOLDER, siteFile, type Site } from '../site';
import { isFullCopy } from './copiedFrom1.0.0/detectCopy';
import { withOwnEdits } from './copiedFrom1.0.0/shrinkStyles';
import { LAYER } from './layer';

const FOLDER = path.join(PACKAGE_FOLDER, 'src', 'styles');

/** Base and control styles come first, so that a component overrides them at equal specificity. */
const FOUNDATIONS = /^(base|controls)\//;

/**
 * Joins the files of `src/styles/`. `NAME.if-FEATURE.css` is included only if that feature is on.
 */
function componentStyles(features: string[]): string {
  const names = listFiles(FOLDER).filter((name) => {
    const feature = /\.if-(\w+)\.css$/.exec(name)?.[1];
    return feature ? features.includes(feature) : name.endsWith('.css');
  });
  return [
    ...names.filter((name) => FOUNDATIONS.test(name)),
    ...names.filter((name) => !FOUNDATIONS.test(name)),
  ]
    .map((name) => fs.readFileSync(path.join(FOLDER, name), 'utf8'))
    .join('\n');
}

/** Matches the leading statements, such as `@import`, that browsers ignore after the first rule. */
const PREAMBLE =
  /^(?:\s|\/\*[^]*?\*\/|@(?:charset|import|namespace|layer)(?:"[^"]*"|'[^']*'|\([^()"']*\)|[^;{"'])*;)*/;

/**
 * Minifies without bundling, since the owner's `url()`s and imports lead to `public/` or other
 * sites.
 */
function minify(css: string): Promise<TransformResult> {
  return transform(css, { loader: 'css', minify: true, target: BROWSERS });
}

function splitPreamble(minified: string): [preamble: string, rules: string] {
  const [preamble] = PREAMBLE.exec(minified)!;
  return [preamble.replace(/@charset[^;]*;/, ''), minified.slice(preamble.length)];
}

/**
 * Keeps the dark colours from `/embed/`, which cannot see the page around it. A media query cannot
 * be switched off for one page, so its `:root` is narrowed, with no change of specificity.
 */
function withLightEmbed(minified: string): string {
  return minified.replace(
    /(prefers-color-scheme:\s*dark\)[^{]*\{:root)\{/g,
    '$1:where(:not(.embedded)){',
  );
}

/** The one stylesheet of a site: the components in their layer, then the site's `styles.css`. */
export async function bundleStyles(site: Site, report: Report): Promise<string> {
  const source = readTextFile(siteFile(site.folder, 'styles.css'));
  const asWritten = await minify(source);
  for (const { location, text } of asWritten.warnings)
    report.warn(`styles.css, line ${location?.line}: ${text}`);

  const markdown = markdownFeatures(site);
  const more = markdown.pages || site.settings.menu;
  const features = Object.entries({ ...site.settings, ...markdown, more }).flatMap(
    ([name, value]) => (value ? [name] : []),
  );
  const components = componentStyles(features);
  const sheets = await withOwnEdits(components, source).catch((error: unknown) => {
    if (!(error instanceof Problem)) throw error;
    // Browsers skip a syntax error, so the build goes on. A copy of 1.0.0's stylesheet cannot be
    // shrunk then, and goes into our layer whole.
    report.warn(error.message);
    const [preamble, rules] = splitPreamble(asWritten.code);
    return {
      components,
      own: isFullCopy(source) ? `${preamble}@layer ${LAYER}{${rules}}` : source,
    };
  });

  const ours = await minify(`@layer ${LAYER}{${sheets.components}}`);
  const [preamble, rules] = splitPreamble((await minify(sheets.own)).code);
  // Declaring our layer first gives it the lowest priority, below any layers of the owner's.
  return `@layer ${LAYER};${preamble}${withLightEmbed(ours.code + rules)}`;
}
