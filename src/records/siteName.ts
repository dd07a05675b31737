// The site's name stands in manifest.json and in index.html. `init` and the editor write it with
// these functions, and a build checks that the places agree.

import {
  defaultTreeAdapter as tree,
  parse,
  serialize,
  type DefaultTreeAdapterTypes as Tree,
} from 'parse5';
import { Problem } from '../report';

const SAMPLE_NAME = 'DogVille';

/** The members of manifest.json that hold the name. */
export interface Names {
  name: string;
  short_name?: string;
  description?: string;
}

export function readName(text: string): string {
  const name = text.trim().replace(/[\t\n\r ]+/g, ' ');
  if (!name) throw new Problem('The name is empty.');
  if (/\p{Cc}/u.test(name)) throw new Problem('The name holds a control character. Type it again.');
  return name;
}

/** Replaces a name where it stands by itself, and not inside a longer word or an address. */
function replaceName(text: string, oldName: string, name: string): string {
  const escaped = oldName.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const alone = new RegExp(`(^|[^\\p{L}\\p{N}/@.=])${escaped}(?![@/.]?[\\p{L}\\p{N}])`, 'gu');
  return text.replace(alone, (_, before: string) => before + name);
}

export const escapeMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>&#~{}]/g, '\\$&');

export function renameInMarkdown(text: string, oldName: string, name: string): string {
  return replaceName(text, escapeMarkdown(oldName), escapeMarkdown(name));
}

export function renamedNames({ name: oldName, description }: Names, name: string): Names {
  return {
    name,
    short_name: name,
    description: description && replaceName(description, oldName, name),
  };
}

/** The text that visitors read below `parent`. */
function textNodes(parent: Tree.ParentNode | undefined): Tree.TextNode[] {
  return (parent?.childNodes ?? []).flatMap((node) => {
    if (tree.isElementNode(node))
      return ['script', 'style'].includes(node.tagName) ? [] : textNodes(node);
    return tree.isTextNode(node) && node.value.trim() ? [node] : [];
  });
}

function find(tagName: string, parent: Tree.ParentNode | undefined): Tree.Element | undefined {
  return parent?.childNodes
    .filter((node) => tree.isElementNode(node))
    .map((element) => (element.tagName === tagName ? element : find(tagName, element)))
    .find(Boolean);
}

function headerText(document: Tree.Document): Tree.TextNode[] {
  return textNodes(find('h1', find('header', document)));
}

/** `index.html` without the text that visitors read, which is all that a new name changes. */
export function frameWithoutText(source: string): string {
  const document = parse(source);
  for (const node of textNodes(document)) node.value = '';
  return serialize(document).replace(/\s+/g, '');
}

const escapeText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/**
 * Writes a name and a language into `index.html`, and leaves every other byte as it is. The name
 * goes into the title and the header, and wherever else the text has `oldName`.
 */
export function renameFrame(
  source: string,
  { name, oldName, lang }: { name?: string; oldName?: string; lang?: string },
): string {
  const document = parse(source, { sourceCodeLocationInfo: true });
  const [title] = textNodes(find('title', find('head', document)));
  const [heading, ...restOfHeading] = headerText(document);

  function renamedText(node: Tree.TextNode, name: string): string {
    if (node === title || node === heading) return name;
    if (!oldName) return node.value;
    // A header may spell the name in pieces: "Happy <b>Paws</b>".
    if (restOfHeading.includes(node) && oldName.includes(node.value.trim())) return '';
    return replaceName(node.value, oldName, name);
  }

  const edits = textNodes(document).flatMap((node) => {
    const text = name ? renamedText(node, name) : node.value;
    const place = node.sourceCodeLocation;
    if (!place || text === node.value) return [];
    // The text that ends the body also holds the line breaks after `</body>` and `</html>`.
    const [written = ''] = source.slice(place.startOffset, place.endOffset).split(/<\/body/i);
    const [before, after] = [/^\s*/.exec(written)![0], /\s*$/.exec(written)![0]];
    const markup = before + escapeText(text.trim()) + after;
    return { start: place.startOffset, end: place.startOffset + written.length, markup };
  });
  const language = find('html', document)?.sourceCodeLocation?.attrs?.lang;
  if (lang && language) {
    const markup = `lang="${escapeText(lang).replaceAll('"', '&quot;')}"`;
    edits.push({ start: language.startOffset, end: language.endOffset, markup });
  }
  // From the file's end to its start, so that no edit shifts the offsets of the next.
  return edits
    .sort((one, other) => other.start - one.start)
    .reduce(
      (text, { start, end, markup }) => text.slice(0, start) + markup + text.slice(end),
      source,
    );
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
export function halfRenamedWarning(manifest: Names, frameSource: string): string | undefined {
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
