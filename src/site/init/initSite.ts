import fs from 'node:fs';
import path from 'node:path';
import { renamedNames, renameFrame } from '../../records/siteName';
import { Problem, type Report } from '../../report';
import { wordingFor } from '../../words/languages';
import type { Generated } from '../files';
import { readJsonFile } from '../settings/readOwnerFile';
import { PACKAGE_FOLDER, type Manifest } from '../site';
import { translateFrame, translateManifest } from '../siteWording';
import type { Identity } from './identity';
import { installDogVille } from './sitePackage';
import { IGNORED, starterFiles, toJson } from './starterFiles';
import { starterPages } from './starterPages';

function renameManifest(sample: Manifest, { name, lang }: Identity): Manifest {
  return {
    ...sample,
    ...(name && renamedNames(sample, name)),
    ...(lang && { lang }),
  };
}

/** A new site's files, with the owner's name, language and contact in place of the sample's. */
export function writeIdentity(files: Generated, identity: Identity): Generated {
  const { name, lang, contact } = identity;
  const written = { ...files };
  if (name || lang) {
    const sample = JSON.parse(String(files['manifest.json'])) as Manifest;
    const wording = wordingFor(lang);
    written['manifest.json'] = toJson(translateManifest(renameManifest(sample, identity), wording));
    written['index.html'] = translateFrame(
      renameFrame(String(files['index.html']), identity),
      wording,
    );
  }
  if (contact) {
    const settings = JSON.parse(String(files['dogville.json'])) as object;
    written['dogville.json'] = toJson({ ...settings, links: { contact } });
  }
  return written;
}

/** The file and key in which each part of the identity is stored. */
const IDENTITY_KEYS: [part: keyof Identity, file: string, key: string][] = [
  ['name', 'manifest.json', 'name'],
  ['lang', 'manifest.json', 'lang'],
  ['contact', 'dogville.json', 'links.contact'],
];

/** Whether the owner already has this file, in any case (`Dogs.CSV`) or, for the icon, as a PNG. */
function hasOwn(folder: string, name: string): boolean {
  const parent = path.dirname(path.join(folder, name));
  const names = fs.existsSync(parent) ? fs.readdirSync(parent) : [];
  const fold = (text: string): string => text.toLowerCase().replace(/^icon\.png$/, 'icon.svg');
  return names.some((other) => fold(other) === fold(path.basename(name)));
}

function checkIgnored(folder: string, report: Report): void {
  const lines = fs.readFileSync(path.join(folder, '.gitignore'), 'utf8').split(/\r?\n/);
  const missing = IGNORED.filter((line) => !lines.includes(line));
  if (missing.length > 0) report.warn(`Add these lines to .gitignore: ${missing.join(' ')}`);
}

function checkFolder(folder: string): void {
  if (folder === PACKAGE_FOLDER) {
    throw new Problem(
      'This folder is DogVille itself, and a site already. Name another: dogville init ../our-dogs',
    );
  }
  if (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new Problem(`${folder} is a file. Name a folder for the site.`);
  }
}

/** The parts that `init` must ask for: those with neither a flag nor an existing file. */
export function missingIdentity(folder: string, given: Identity): (keyof Identity)[] {
  checkFolder(folder);
  return IDENTITY_KEYS.filter(([part, file]) => !given[part] && !hasOwn(folder, file)).map(
    ([part]) => part,
  );
}

function readOwn<Shape>(folder: string, name: string): Partial<Shape> {
  const file = path.join(folder, name);
  return fs.existsSync(file) ? readJsonFile<Shape>(file, { type: 'object' }) : {};
}

/**
 * Merges the flags with the owner's existing files. The files win, so that new files agree with
 * them.
 */
function mergeIdentity(folder: string, given: Identity, report: Report): Identity {
  const { name, lang } = readOwn<Record<string, unknown>>(folder, 'manifest.json');
  const { links } = readOwn<{ links: Record<string, unknown> }>(folder, 'dogville.json');
  const own = { name, lang, contact: links?.contact };
  const identity = { ...given };
  for (const [part, file, key] of IDENTITY_KEYS.filter(([, file]) => hasOwn(folder, file))) {
    const value = own[part];
    identity[part] = typeof value === 'string' ? value : undefined;
    if (given[part] && given[part] !== value)
      report.warn(
        `--${part} was not used, since init overwrites no file. Set "${key}" in ${file}.`,
      );
  }
  return identity;
}

/** Starts a site in `folder`, and says what to do next. It overwrites nothing. */
export function initSite(folder: string, given: Identity, report: Report): string {
  checkFolder(folder);
  const identity = mergeIdentity(folder, given, report);
  const kept: string[] = [];
  // An owner who has pages or a home page of their own has already decided what the site opens with.
  const hasOwnPages = hasOwn(folder, 'pages') || hasOwn(folder, 'index.html');
  const files = {
    ...writeIdentity(starterFiles(), identity),
    ...(!hasOwnPages && starterPages(identity)),
  };
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (hasOwn(folder, name)) kept.push(name);
    else fs.writeFileSync(file, content, { flag: 'wx' });
  }
  if (kept.length > 0) report.note(`Kept your own ${kept.join(', ')}.`);
  checkIgnored(folder, report);
  installDogVille(folder, report);

  return [
    `Your site is in ${folder}. There:`,
    identity.name
      ? '  1. Put photos in images/, and your icon in icons/.'
      : '  1. Put photos in images/, and your name in manifest.json and index.html.',
    '  2. Run "npm start" to see it, and to add dogs and pages in its editor.',
    '  3. Run "npm run launch" to put it online. The guide is node_modules/dogville/docs/start.md.',
    'Use a private repository, not a fork: originals can hold GPS positions, and the sheet private columns.',
  ].join('\n');
}
