// Parses a Content-Security-Policy, and works out what it allows.

import { createHash } from 'node:crypto';
import { html } from '../views/html';

/** Browsers take these only from a header, and log an error for each one in a `<meta>`. */
const HEADER_ONLY = /^(frame-ancestors|report-uri|report-to|sandbox)(\s|$)/i;
/**
 * The first tag in every page's head. A policy placed right after it covers all that the page
 * loads.
 */
const CHARSET_TAG = '<meta charset="utf-8">';

/** A Content-Security-Policy: the sources of each directive. */
export type Policy = Map<string, string[]>;

/** Something that a page loads or runs, with the most specific directive that governs it. */
export type Use = { line: number; what: string; directive: string } & (
  { address: string } | { code: string }
);

/** A directive that is absent falls back on these, in order. */
function fallbacks(directive: string): string[] {
  if (directive === 'form-action' || directive === 'base-uri') return [];
  if (directive === 'frame-src') return ['child-src', 'default-src'];
  return [plainDirective(directive), 'default-src'];
}

function plainDirective(directive: string): string {
  return directive.replace(/-(elem|attr)$/, '');
}

export function parsePolicy(header: string): Policy {
  const directives = header.split(';').map((directive) => directive.trim().split(/\s+/));
  // If a directive is repeated, the first one counts.
  return new Map(directives.reverse().map(([name = '', ...rest]) => [name.toLowerCase(), rest]));
}

function allowsAddress(source: string, url: URL, page: URL): boolean {
  if (source === "'self'") return url.origin === page.origin;
  if (source === '*') return /^https?:$/.test(url.protocol);
  const [, scheme, host, port, folder] =
    /^(?:([a-z][a-z\d+.-]*:)(?:\/\/|$))?([^':/]+)?(?::(\d+|\*))?(\/.*)?$/i.exec(source) ?? [];
  if (!scheme && !host) return false;
  const protocol = scheme?.toLowerCase() ?? page.protocol;
  if (url.protocol !== protocol && !(protocol === 'http:' && url.protocol === 'https:')) {
    return false;
  }
  if (!host) return true;
  const name = host.toLowerCase();
  return (
    (name.startsWith('*') ? url.hostname.endsWith(name.slice(1)) : url.hostname === name) &&
    (port === '*' || url.port === (port === '443' ? '' : (port ?? ''))) &&
    (!folder || (folder.endsWith('/') ? url.pathname.startsWith(folder) : url.pathname === folder))
  );
}

function hashSource(code: string, algorithm = 'sha256'): string {
  return `'${algorithm}-${createHash(algorithm).update(code).digest('base64')}'`;
}

function allowsCode(sources: string[], code: string, directive: string): boolean {
  // A hash or a nonce switches 'unsafe-inline' off.
  if (!sources.some((source) => /^'(sha\d+|nonce)-/.test(source))) {
    return sources.includes("'unsafe-inline'");
  }
  return (
    (!directive.endsWith('-attr') || sources.includes("'unsafe-hashes'")) &&
    ['sha256', 'sha384', 'sha512'].some((name) => sources.includes(hashSource(code, name)))
  );
}

/** The directive as it would have to read for `use` to be allowed, or undefined if it is allowed. */
export function directiveToAllow(policy: Policy, use: Use, page: URL): string | undefined {
  const ruling = [use.directive, ...fallbacks(use.directive)].find((name) => policy.has(name));
  if (!ruling) return undefined;
  const sources = policy.get(ruling) ?? [];

  let needed: string[];
  if ('code' in use) {
    if (allowsCode(sources, use.code, use.directive)) return undefined;
    needed = [
      ...(use.directive.endsWith('-attr') ? ["'unsafe-hashes'"] : []),
      hashSource(use.code),
    ];
  } else {
    if (!URL.canParse(use.address, page.href)) return undefined;
    const url = new URL(use.address, page);
    if (url.protocol === 'about:') return undefined;
    if (sources.some((source) => allowsAddress(source, url, page))) return undefined;
    const origin = url.origin === 'null' ? url.protocol : url.origin;
    needed = [origin === page.origin ? "'self'" : origin];
  }
  const name = ruling === 'default-src' ? plainDirective(use.directive) : ruling;
  return [...new Set([name, ...sources.filter((source) => source !== "'none'"), ...needed])].join(
    ' ',
  );
}

/**
 * Adds the policy in `header` to a built page as `<meta>` tags, for a host that will not send the
 * header.
 */
export function withPolicyTag(page: string, header: string): string {
  // Commas separate policies, and each needs its own tag.
  const tags = header.split(',').map((policy) => {
    const content = policy
      .split(';')
      .map((directive) => directive.trim())
      .filter((directive) => directive && !HEADER_ONLY.test(directive))
      .join('; ');
    return content && html`<meta http-equiv="Content-Security-Policy" content="${content}" />`;
  });
  return page.replace(CHARSET_TAG, () => CHARSET_TAG + html`${tags}`.markup);
}
