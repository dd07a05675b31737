// Translates firebase.json's header rules for other hosts: `_headers` for Cloudflare Pages and
// Netlify, and `staticwebapp.config.json` for Azure.

import path from 'node:path';
import { groupBy } from '../catalog/groupBy';
import type { Site } from '../site/site';
import { ANY_OTHER_ADDRESS, capitalized, headerRules, type HeaderValues } from './headerRules';
import { addressOf, encodePath, NOT_FOUND_PAGE, publishedBy } from './published';

/** Cloudflare Pages and Netlify read their response headers from this file. */
export const HEADERS_FILE = '_headers';

/** Cloudflare ignores rules and lines beyond these limits. */
const MAX_RULES = 100;
const MAX_LINE_LENGTH = 2000;

export const AZURE_SETTINGS = 'staticwebapp.config.json';
/** Azure refuses a larger file. */
export const AZURE_SETTINGS_MAX_BYTES = 20_000;

/** A file's addresses. Netlify also serves `a.html` at `/a`, and Cloudflare serves it only there. */
function addressesOf(file: string): string[] {
  const named = encodePath(file);
  return [...new Set([named, named.replace(/(^|\/)index\.html$/, '$1').replace(/\.html$/, '')])];
}

/** `! Name` makes Cloudflare take back a header of an earlier rule. Netlify skips such a line. */
function ruleText({ pattern, changes }: PatternRule, global: HeaderValues): string {
  const inherited = capitalized(global);
  const lines = Object.entries(capitalized(changes)).flatMap(([name, value]) => [
    ...(name in inherited ? [`  ! ${name}`] : []),
    ...(value ? [`  ${name}: ${value}`] : []),
  ]);
  return [pattern, ...lines].join('\n');
}

/**
 * `firebase.json`'s headers as `_headers`. Where two rules give one header, Cloudflare joins the
 * values and Netlify documents nothing. So `/*` has only the headers that never take another value,
 * and each of the rest comes from exactly one rule.
 */
export function headersFile({ base, hosting }: Site, files: string[]): string {
  const headersOf = headerRules(hosting);
  const served = files
    .filter(publishedBy(hosting))
    .map((file) => ({ addresses: addressesOf(file), headers: headersOf(addressOf(file)) }));
  const rulesWith = (headers: [string, string][]): string[] => {
    const global = Object.fromEntries(headers);
    const changesOf = changesFrom(global);
    const entries = served.flatMap(({ addresses, headers: own }) =>
      addresses.map((address) => ({ pattern: base + address, changes: changesOf(own) })),
    );
    const covers = coverWithPatterns(base, entries);
    // Cloudflare keeps only the last of two rules with one pattern.
    const everywhere = covers.find(({ pattern }) => pattern === `${base}*`);
    const first = { pattern: `${base}*`, changes: { ...global, ...everywhere?.changes } };
    return [
      ruleText(first, {}),
      ...covers.filter((cover) => cover !== everywhere).map((cover) => ruleText(cover, global)),
    ].filter((rule) => rule.includes('\n'));
  };

  const usual = Object.entries(headersOf(ANY_OTHER_ADDRESS)).filter(([, value]) => value);
  const constant = usual.filter(([name, value]) =>
    served.every(({ headers }) => !headers[name] || headers[name] === value),
  );
  const apart = rulesWith(constant);
  // If there are too many rules that way, use overlapping ones. Netlify's local server lets the
  // later rule win.
  const rules = apart.length <= MAX_RULES ? apart : rulesWith(usual);
  return `${['# Made from firebase.json. A _headers in public/ replaces it.', ...rules].join('\n\n')}\n`;
}

export function fitsCloudflare(text: string): boolean {
  const lines = text.split('\n');
  return (
    lines.filter((line) => line.startsWith('/')).length <= MAX_RULES &&
    lines.every((line) => line.length <= MAX_LINE_LENGTH)
  );
}

/**
 * `firebase.json`'s headers in Azure's terms. Azure knows neither globs nor regular expressions, and
 * stops at the first match, so the routes are worked out from the headers that each file gets.
 */
export function azureSettings({ base, hosting }: Site, files: string[]): string {
  const headersOf = headerRules(hosting);
  const globalHeaders = headersOf(ANY_OTHER_ADDRESS);
  const changesOf = changesFrom(globalHeaders);
  const entries = files.map((file) => ({
    pattern: base + encodePath(file),
    changes: changesOf(headersOf(addressOf(file))),
  }));
  const settings = {
    globalHeaders: capitalized(globalHeaders),
    // Azure adds a route's headers to the global ones, and drops a header whose value is empty.
    routes: coverWithPatterns(base, entries).map(({ pattern, changes }) => ({
      route: pattern,
      headers: capitalized(changes),
    })),
    responseOverrides: {
      400: { rewrite: `${base}400.html`, statusCode: 400 },
      404: { rewrite: base + NOT_FOUND_PAGE, statusCode: 404 },
    },
    mimeTypes: { '.avif': 'image/avif', '.ics': 'text/calendar', '.json': 'application/json' },
  };
  return `${JSON.stringify(settings, null, 2)}\n`;
}

/** An address, or a pattern with one `*`, and how its headers differ from the site-wide ones. */
interface PatternRule {
  pattern: string;
  /** An empty value removes a site-wide header. */
  changes: HeaderValues;
}

/** Tells how a file's headers differ from the site-wide ones. Equal results are one object. */
function changesFrom(global: HeaderValues): (own: HeaderValues) => HeaderValues {
  const byOwn = new Map<HeaderValues, HeaderValues>();
  const byText = new Map<string, HeaderValues>();
  const compare = (own: HeaderValues): HeaderValues => {
    const names = Object.keys({ ...global, ...own }).filter(
      (name) => (own[name] ?? '') !== (global[name] ?? ''),
    );
    const changes = Object.fromEntries(names.sort().map((name) => [name, own[name] ?? '']));
    const text = JSON.stringify(changes);
    if (!byText.has(text)) byText.set(text, changes);
    return byText.get(text)!;
  };
  return (own) => {
    if (!byOwn.has(own)) byOwn.set(own, compare(own));
    return byOwn.get(own)!;
  };
}

function isEmpty({ changes }: PatternRule): boolean {
  return Object.keys(changes).length === 0;
}

function sortedGroups(
  entries: PatternRule[],
  keyOf: (address: string) => string,
): [string, PatternRule[]][] {
  const groups = groupBy(entries, ({ pattern }) => keyOf(pattern));
  return [...groups].sort(([one], [other]) => (one < other ? -1 : 1));
}

/**
 * If all entries need the same headers, returns one rule for `pattern` (or none, if they need no
 * change). Otherwise returns undefined.
 */
function sharedRule(pattern: string, [first, ...others]: PatternRule[]): PatternRule[] | undefined {
  if (!first) return [];
  if (others.some(({ changes }) => changes !== first.changes)) return undefined;
  return isEmpty(first) ? [] : [{ pattern, changes: first.changes }];
}

function extensionOf(address: string): string {
  return address.endsWith('/') ? '' : path.posix.extname(address);
}

/**
 * Covers the addresses below `folder` with few patterns: by folder, else by extension, else by
 * name. No address matches two, so it does not matter how a host treats rules that overlap.
 */
function coverWithPatterns(folder: string, entries: PatternRule[]): PatternRule[] {
  const whole = sharedRule(`${folder}*`, entries);
  if (whole) return whole;

  const children = sortedGroups(entries, (address) =>
    address.slice(0, address.indexOf('/', folder.length) + 1 || undefined),
  );
  const byChild = children.flatMap(([child, below]) =>
    child.endsWith('/') && child !== folder
      ? coverWithPatterns(child, below)
      : (sharedRule(child, below.slice(0, 1)) ?? []),
  );
  const byExtension = sortedGroups(entries, extensionOf).map(([extension, alike]) =>
    // Without an extension the pattern would cover all the other addresses too.
    extension === '' && !alike.every(isEmpty)
      ? undefined
      : sharedRule(`${folder}*${extension}`, alike),
  );
  const isWhole = byExtension.every((covers) => covers !== undefined);
  return isWhole && byExtension.flat().length < byChild.length ? byExtension.flat() : byChild;
}
