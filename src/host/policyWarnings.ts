// Finds what the owner's own HTML and CSS load or run, and warns if the site's
// Content-Security-Policy will block it.

import fs from 'node:fs';
import path from 'node:path';
import { defaultTreeAdapter as tree, parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import type { Files } from '../site/files';
import { descendants } from '../site/frame/frame';
import { readTextFile } from '../site/settings/readOwnerFile';
import { siteFile, type Site } from '../site/site';
import { directiveToAllow, parsePolicy, type Use } from './contentPolicy';
import { headerRules } from './headerRules';
import { addressOf } from './published';

const ADDRESS = /(@import\s*)?(?:url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))|"([^"]*)"|'([^']*)')/gi;

/** What a style sheet loads. `firstLine` is where it starts in its file. */
function usesInStyles(styles: string, firstLine = 1): Use[] {
  const text = styles.replace(/\/\*[^]*?\*\//g, (comment) => comment.replace(/[^\n]/g, ' '));
  return [...text.matchAll(ADDRESS)].flatMap(({ 0: whole, 1: isImport, index, ...groups }) => {
    const address = groups[2] ?? groups[3] ?? groups[4] ?? groups[5] ?? groups[6] ?? '';
    const before = text.slice(0, index);
    const isUrl = /^url/i.test(whole) && !/@namespace[^;]*$/i.test(before);
    if (!isImport && !isUrl) return [];
    const [what, directive] = isImport
      ? ['style sheet', 'style-src-elem']
      : /@font-face[^}]*$/i.test(before)
        ? ['font', 'font-src']
        : ['picture', 'img-src'];
    return { line: firstLine + before.split('\n').length - 1, what, directive, address };
  });
}

type Kind = [what: string, directive: string];

const PICTURE: Kind = ['picture', 'img-src'];
const MEDIA: Kind = ['video or sound', 'media-src'];
const EMBEDDED: Kind = ['embedded object', 'object-src'];
const FORM: Kind = ['form', 'form-action'];
const SCRIPT: Kind = ['script', 'script-src-elem'];
const STYLES: Kind = ['style sheet', 'style-src-elem'];

/** By tag and attribute. */
const LOADS = new Map<string, Kind>([
  ['script src', SCRIPT],
  ['img src', PICTURE],
  ['img srcset', PICTURE],
  ['image href', PICTURE],
  ['input src', PICTURE],
  ['source srcset', PICTURE],
  ['video poster', PICTURE],
  ['audio src', MEDIA],
  ['video src', MEDIA],
  ['source src', MEDIA],
  ['track src', MEDIA],
  ['iframe src', ['frame', 'frame-src']],
  ['object data', EMBEDDED],
  ['embed src', EMBEDDED],
  ['form action', FORM],
  ['button formaction', FORM],
  ['input formaction', FORM],
  ['base href', ['base address', 'base-uri']],
]);

const PRELOADS = new Map<string, Kind>([
  ['script', SCRIPT],
  ['style', STYLES],
  ['image', PICTURE],
  ['font', ['font', 'font-src']],
]);

function valueOf(element: Tree.Element, name: string): string | undefined {
  return element.attrs.find((attribute) => attribute.name === name)?.value.toLowerCase();
}

function kindOfLoad(element: Tree.Element, name: string): Kind | undefined {
  if (element.tagName !== 'link' || name !== 'href') return LOADS.get(`${element.tagName} ${name}`);
  const relations = valueOf(element, 'rel')?.split(/\s+/) ?? [];
  if (relations.includes('stylesheet')) return STYLES;
  if (relations.includes('modulepreload')) return SCRIPT;
  return relations.includes('preload') ? PRELOADS.get(valueOf(element, 'as') ?? '') : undefined;
}

function usesInAttributes(element: Tree.Element): Use[] {
  const place = element.sourceCodeLocation;
  return element.attrs.flatMap(({ name, value }): Use[] => {
    const line = place?.attrs?.[name]?.startLine ?? place?.startLine ?? 1;
    if (name === 'style') {
      return [{ line, what: 'style attribute', directive: 'style-src-attr', code: value }];
    }
    if (/^on[a-z]+$/.test(name) || (name === 'href' && /^\s*javascript:/i.test(value))) {
      return [{ line, what: `script in ${name}`, directive: 'script-src-attr', code: value }];
    }
    const [what, directive] = kindOfLoad(element, name) ?? [];
    if (!what || !directive) return [];
    const addresses = name === 'srcset' ? (value.match(/[^\s,]\S*/g) ?? []) : [value];
    return addresses.map((address) => ({ line, what, directive, address }));
  });
}

function usesInText(element: Tree.Element): Use[] {
  const [text] = element.childNodes;
  if (!text || !tree.isTextNode(text) || !text.value.trim()) return [];
  const line = element.sourceCodeLocation?.startLine ?? 1;
  const code = text.value;
  if (element.tagName === 'style') {
    const own = { line, what: 'inline style', directive: 'style-src-elem', code };
    return [own, ...usesInStyles(code, line)];
  }
  // A script of any other type is data, such as JSON-LD.
  const runs =
    element.tagName === 'script' &&
    valueOf(element, 'src') === undefined &&
    /^$|^module$|^importmap$|(java|ecma)script/.test(valueOf(element, 'type') ?? '');
  return runs ? [{ line, what: 'inline script', directive: 'script-src-elem', code }] : [];
}

/** What an HTML file loads or runs. */
function usesInPage(source: string): Use[] {
  // Without scripting, what is inside <noscript> is parsed as markup too.
  const document = parse(source, { sourceCodeLocationInfo: true, scriptingEnabled: false });
  return descendants(document).flatMap((element) => [
    ...usesInAttributes(element),
    ...usesInText(element),
  ]);
}

interface OwnFile {
  name: string;
  text: string;
  /** The address of the page whose policy applies to this file. */
  address: string;
}

/** The pages and styles that the owner wrote. The build's own need nothing but 'self'. */
function ownFiles(site: Site, files: Files): OwnFile[] {
  const framing = ['index.html', 'styles.css'].map((name) => ({
    name,
    text: readTextFile(siteFile(site.folder, name)),
    address: '/',
  }));
  const copied = [...files].flatMap(([file, content]) =>
    /\.(html?|css)$/i.test(file) && typeof content === 'object' && 'from' in content
      ? {
          name: `public/${file}`,
          text: fs.readFileSync(content.from, 'utf8'),
          address: addressOf(file),
        }
      : [],
  );
  return [...framing, ...copied];
}

function placeOfPolicy(site: Site, policy: string): string {
  const file = siteFile(site.folder, 'firebase.json');
  const lines = readTextFile(file).split('\n');
  const line = lines.findLastIndex((text) => text.includes(JSON.stringify(policy))) + 1;
  const place = line > 0 ? `firebase.json, line ${line}` : 'firebase.json';
  return path.dirname(file) === site.folder
    ? place
    : `${place} (first copy ${file} into the site's folder)`;
}

function describe(use: Use): string {
  if ('code' in use) return `this ${use.what}. Move it into a file of the site. Or, to allow it`;
  const address = use.address.length > 80 ? `${use.address.slice(0, 79)}…` : use.address;
  return `the ${use.what} at ${address}. To allow it`;
}

/** One warning for each thing of the owner's that the Content-Security-Policy will block. */
export function policyWarnings(site: Site, files: Files): string[] {
  const headersOf = headerRules(site.hosting);
  const root = site.settings.url ?? 'https://this-site.invalid/';
  return ownFiles(site, files).flatMap(({ name, text, address }) => {
    const header = headersOf(address)['content-security-policy'] ?? '';
    const policy = parsePolicy(header);
    const uses = /\.css$/i.test(name) ? usesInStyles(text) : usesInPage(text);
    return uses.flatMap((use) => {
      const directive = directiveToAllow(policy, use, new URL(`.${address}`, root));
      return directive
        ? `${name}, line ${use.line}: browsers will block ${describe(use)}, set "${directive}" ` +
            `in the Content-Security-Policy in ${placeOfPolicy(site, header)}.`
        : [];
    });
  });
}
