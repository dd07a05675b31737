import type { StorePlace } from '../../editor/protocol';
import { wordingFor } from '../../words/languages';
import { withEditor } from '../editor/withEditor';
import { publicPage } from '../output/publicFiles';
import { siteFile, type Hosting, type Manifest, type Site } from '../site';
import { translateManifest } from '../siteWording';
import { checkWords } from './checkWords';
import { readJsonFile } from './readOwnerFile';
import { ruleMatcher } from './ruleMatcher';
import { readSettings } from './settings';

const POLICY = 'Content-Security-Policy';
const ANCESTORS = /^frame-ancestors\b/i;

/**
 * Exact addresses and no pattern, so that other sites cannot frame a 404 page or a `public/` file.
 */
const ADDRESSES = ['/embed/', '/embed/index.html'];

function policyAt({ headers: rules = [] }: Hosting, address: string): string[] {
  const policy = rules
    .filter((rule) => ruleMatcher(rule)(address))
    .flatMap(({ headers }) => headers)
    .findLast(({ key }) => key.toLowerCase() === POLICY.toLowerCase());
  return (policy?.value ?? '').split(';').flatMap((directive) => directive.trim() || []);
}

/**
 * Adds header rules that let other sites show `/embed/` in an iframe. If the owner gave that
 * address its own `frame-ancestors`, their value is kept.
 */
function withEmbedHeaders(hosting: Hosting): Hosting {
  const directives = policyAt(hosting, '/embed/');
  const own = directives.find((directive) => ANCESTORS.test(directive));
  const isChosen = own && !policyAt(hosting, '/').includes(own);
  const others = directives.filter((directive) => !ANCESTORS.test(directive));
  const headers = [
    { key: POLICY, value: [...others, isChosen ? own : 'frame-ancestors *'].join('; ') },
    // Firebase cannot remove a header that an earlier rule set, but browsers ignore an empty one.
    { key: 'X-Frame-Options', value: '' },
  ];
  const rules = ADDRESSES.map((source) => ({ source, headers }));
  // In a sandboxed frame the embed has no origin, so even its own scripts and dogs are cross-origin.
  const parts = {
    source: '/parts/**',
    headers: [{ key: 'Access-Control-Allow-Origin', value: '*' }],
  };
  return { ...hosting, headers: [...(hosting.headers ?? []), parts, ...rules] };
}

const text = { type: 'string' };

function record(properties: object, ...required: string[]): object {
  return { type: 'object', properties, required };
}

function list(items: object): object {
  return { type: 'array', items };
}

const MANIFEST_SCHEMA = record(
  {
    name: { ...text, minLength: 1 },
    short_name: text,
    description: text,
    lang: { ...text, pattern: '^[A-Za-z]{2,3}(-[A-Za-z0-9]+)*$' },
    display: { enum: ['standalone', 'fullscreen', 'minimal-ui', 'browser'] },
    theme_color: text,
    background_color: text,
    categories: list(text),
    shortcuts: list(record({ name: text, url: text }, 'name', 'url')),
    screenshots: list(record({ src: text }, 'src')),
  },
  'name',
);

const header = record(
  {
    key: { ...text, pattern: "^[\\w!#$%&'*+.^`|~-]+$" },
    value: { ...text, pattern: '^[\\t -~]*$' },
  },
  'key',
  'value',
);
const headerRule = record(
  { source: text, glob: text, regex: text, headers: list(header) },
  'headers',
);
const FIREBASE_SCHEMA = record(
  { hosting: record({ public: text, headers: list(headerRule) }) },
  'hosting',
);

/**
 * Reads and checks `dogville.json`, `firebase.json` and `manifest.json`. Passing `store` turns the
 * editor on with that store, whatever the settings say.
 */
export function loadSite(folder: string, store?: StorePlace): Site {
  const settings = readSettings(folder);
  const { hosting } = readJsonFile<{ hosting: Hosting }>(
    siteFile(folder, 'firebase.json'),
    FIREBASE_SCHEMA,
  );
  const manifest = readJsonFile<Manifest>(siteFile(folder, 'manifest.json'), MANIFEST_SCHEMA);
  checkWords(settings.words, manifest.lang);
  const site = {
    folder,
    base: settings.url ? new URL(settings.url).pathname : '/',
    settings,
    manifest: translateManifest(manifest, wordingFor(manifest.lang, settings.words)),
    hosting: publicPage(folder, 'embed') ? hosting : withEmbedHeaders(hosting),
  };
  return withEditor(site, store ?? (settings.editor && { kind: 'github', ...settings.editor }));
}
