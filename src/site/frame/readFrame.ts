// Reads the owner's `index.html`, and writes or checks the site's name in it.
import fs from 'node:fs';
import path from 'node:path';
import { defaultTreeAdapter as tree, parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { html } from '../../views/html';
import { readTextFile } from '../settings/readOwnerFile';
import { PACKAGE_FOLDER, type Manifest, type Site } from '../site';
import { siteWording, translateFrame } from '../siteWording';
import { descendants } from './frame';

const SAMPLE_NAME = 'DogVille';

function textNodes(parent: Tree.ParentNode | undefined): Tree.TextNode[] {
  return (parent?.childNodes ?? []).flatMap((node) => {
    if (tree.isElementNode(node)) return textNodes(node);
    return tree.isTextNode(node) && node.value.trim() ? [node] : [];
  });
}

function find(tagName: string, parent: Tree.ParentNode | undefined): Tree.Element | undefined {
  return parent && descendants(parent).find((element) => element.tagName === tagName);
}

function headerText(document: Tree.Document): Tree.TextNode[] {
  return textNodes(find('h1', find('header', document)));
}

/** Writes a name and a language into `index.html`, and leaves every other byte as it is. */
export function renameFrame(
  source: string,
  { name, lang }: { name?: string; lang?: string },
): string {
  const document = parse(source, { sourceCodeLocationInfo: true });
  const text = name?.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  // Ordered from the file's end to its start, so that no edit shifts the offsets of the next.
  const changes = [
    [headerText(document)[0]?.sourceCodeLocation, text],
    [textNodes(find('title', find('head', document)))[0]?.sourceCodeLocation, text],
    [find('html', document)?.sourceCodeLocation?.attrs?.lang, lang && html`lang="${lang}"`.markup],
  ] as const;
  let renamed = source;
  for (const [place, markup] of changes) {
    if (place && markup)
      renamed = renamed.slice(0, place.startOffset) + markup + renamed.slice(place.endOffset);
  }
  return renamed;
}

function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** "Happy Paws" and "HPR" both shorten "Happy Paws Rescue". */
function shortens(short: string, long: string): boolean {
  const [few, all] = [wordsOf(short), wordsOf(long)];
  if (few.every((word) => all.join('').includes(word))) return true;
  const initials = [...few.join('')];
  for (const word of all) if (initials[0] && word.startsWith(initials[0])) initials.shift();
  return initials.length === 0;
}

/** A warning if the header, short name or description disagrees with the manifest's `name`. */
export function halfRenamedWarning(manifest: Manifest, frameSource: string): string | undefined {
  const { name } = manifest;
  const header = headerText(parse(frameSource))
    .map(({ value }) => value.trim().replace(/\s+/g, ' '))
    .join(' ');
  const shortName = manifest.short_name ?? name;
  // A short form of the name is normally fine. But nobody chose the sample's name, so "DogVille
  // Rescue" beside "DogVille" is a rename left half done.
  const isOtherName = (text: string): boolean =>
    [text, name].includes(SAMPLE_NAME)
      ? text !== name
      : !shortens(text, name) && !shortens(name, text);
  const oldNames = [SAMPLE_NAME, header].filter((text) => text && isOtherName(text));
  const isOld = (text = ''): boolean =>
    oldNames.some((old) => (name.includes(old) ? text.replaceAll(name, '') : text).includes(old));

  const places = [
    header && isOtherName(header) && `the <h1> of index.html says "${header}"`,
    (isOld(shortName) || (name === SAMPLE_NAME && shortName !== name)) &&
      `"short_name" in manifest.json, the installed app's name, is "${shortName}"`,
    isOld(manifest.description) && `"description" in manifest.json is "${manifest.description}"`,
  ].filter(Boolean);
  if (places.length === 0) return undefined;
  return [
    `The site is half renamed. "name" in manifest.json is "${name}", but:`,
    ...places.map((place) => `  ${place}`),
    'Write the same name in each.',
  ].join('\n');
}

/**
 * Reads the site's `index.html`. A site without one gets the package's, with the site's name in it.
 */
export function readFrame(site: Site): string {
  const { folder, manifest } = site;
  const own = path.join(folder, 'index.html');
  const source = fs.existsSync(own)
    ? readTextFile(own)
    : renameFrame(readTextFile(path.join(PACKAGE_FOLDER, 'index.html')), { name: manifest.name });
  return translateFrame(source, siteWording(site));
}
