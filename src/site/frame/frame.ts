// The frame is the owner's `index.html`, with slots that each page fills.
import {
  defaultTreeAdapter as tree,
  html as spec,
  parse,
  serialize,
  serializeOuter,
  type DefaultTreeAdapterTypes as Tree,
} from 'parse5';
import { Problem } from '../../report';
import type { Html } from '../../views/html';
import { isRightToLeft } from '../../words/intl/direction';

interface HeaderIcon {
  url: string;
  /** False while the site has the sample's icon. */
  isOwn: boolean;
}

/** The paw that the header of 1.0.0's `index.html` has where the site's icon now goes. */
const PAW = '<svg class="icon logo" aria-hidden="true"><use href="#icon-paw"></use></svg>';

/** Chromium gives the first visible images priority, so the icon would delay the dog's photo. */
function loadLast({ attrs }: Tree.Element): void {
  for (const [name, value] of Object.entries({ fetchpriority: 'low', loading: 'lazy' }))
    if (!attrs.some((given) => given.name === name)) attrs.push({ name, value });
}

/** Swaps 1.0.0's unedited paw for the owner's icon, which they are assumed to prefer. */
function replacePaw(paw: Tree.Element, url: string): void {
  // Keep the class `logo`, so that the owner's CSS for its size and position still applies.
  const attributes = { class: 'logo site-icon', src: url, width: '32', height: '32', alt: '' };
  const attrs = Object.entries(attributes).map(([name, value]) => ({ name, value }));
  const picture = tree.createElement('img', spec.NS.HTML, attrs);
  loadLast(picture);
  if (paw.parentNode) tree.insertBefore(paw.parentNode, picture, paw);
  tree.detachNode(paw);
}

/** Points the header's picture at the icon that the worker stores, so that it shows offline. */
function showHeaderIcon(inHeader: Tree.Element[], { url, isOwn }: HeaderIcon): void {
  for (const element of inHeader) {
    const source = element.attrs.find(({ name }) => name === 'src');
    if (source?.value === url.replace(/\?.*/, '')) {
      source.value = url;
      loadLast(element);
    } else if (isOwn && serializeOuter(element) === PAW) replacePaw(element, url);
  }
}

type Slot = 'head' | 'bodyStart' | 'header' | 'main' | 'footer' | 'bodyEnd';

export interface Frame {
  /** What the owner wrote inside `<main>`. */
  introMarkup: string;
  fill(slots: Record<Slot, Html>): string;
}

const SLOT = /<!--dogville:(\w+)-->/;
const ADDRESS_ATTRIBUTES = ['href', 'src', 'action', 'poster', 'data'];

export function descendants(parent: Tree.ParentNode): Tree.Element[] {
  return parent.childNodes.flatMap((node) =>
    tree.isElementNode(node) ? [node, ...descendants(node)] : [],
  );
}

function attribute(element: Tree.Element, name: string): string {
  return element.attrs.find((candidate) => candidate.name === name)?.value.toLowerCase() ?? '';
}

/** Whether the build writes this tag itself, from the manifest or for each page. */
function isWrittenByBuild(element: Tree.Element): boolean {
  const is = (name: string, pattern: RegExp): boolean => pattern.test(attribute(element, name));
  switch (element.tagName) {
    case 'title':
      return element.namespaceURI === spec.NS.HTML;
    case 'meta':
      return is('charset', /./) || is('name', /^(description|theme-color)$/);
    case 'link':
      return is('rel', /^(manifest|(shortcut )?icon|apple-touch-icon)$/);
    default:
      return element.tagName === 'script' && is('src', /^\.?\/?app\.js$/);
  }
}

/** Makes addresses that are relative to `index.html` absolute, since pages are at any depth. */
function makeAddressesAbsolute(element: Tree.Element, base: string, stylesUrl: string): void {
  const toAbsolute = (address: string): string => {
    if (/^\.?\/?styles\.css$/.test(address)) return stylesUrl;
    return /^([a-z][a-z\d+.-]*:|[/#]|$)/i.test(address)
      ? address
      : base + address.replace(/^\.(\/|$)/, '');
  };
  for (const attr of element.attrs) {
    if (ADDRESS_ATTRIBUTES.includes(attr.name)) attr.value = toAbsolute(attr.value.trim());
    if (attr.name === 'srcset')
      attr.value = attr.value.replace(/(?<=^\s*|(?:\d[wx]|\s),\s*|,\s+)[^\s,]\S*/g, toAbsolute);
  }
}

function addSlot(name: Slot, parent: Tree.Element, before?: Tree.ChildNode): void {
  const marker = tree.createCommentNode(`dogville:${name}`);
  if (before) tree.insertBefore(parent, marker, before);
  else tree.appendChild(parent, marker);
}

/** Turns the owner's `index.html` into the frame of every page. */
export function parseFrame(
  source: string,
  site: { base: string; lang: string; stylesUrl: string; icon: HeaderIcon },
): Frame {
  const document = parse(source);
  const elements = descendants(document);
  const find = (tagName: string, among = elements): Tree.Element | undefined =>
    among.find((element) => element.tagName === tagName);
  const [root, head, body, main] = ['html', 'head', 'body', 'main'].map((tagName) => find(tagName));
  if (!root || !head || !body || !main) {
    throw new Problem(
      'index.html has no <main> element, which is where the dogs go. Add <main></main> to its body.',
    );
  }
  const create = (tagName: string, attributes: Record<string, string> = {}): Tree.Element =>
    tree.createElement(
      tagName,
      spec.NS.HTML,
      Object.entries(attributes).map(([name, value]) => ({ name, value })),
    );
  const add = (
    element: Tree.Element,
    parent: Tree.ParentNode,
    before?: Tree.ChildNode,
  ): Tree.Element => {
    if (before) tree.insertBefore(parent, element, before);
    else tree.appendChild(parent, element);
    return element;
  };

  for (const element of elements) {
    if (isWrittenByBuild(element)) tree.detachNode(element);
    else makeAddressesAbsolute(element, site.base, site.stylesUrl);
  }
  tree.setDocumentType(document, 'html', '', '');
  document.childNodes.sort(
    (a, b) => Number(tree.isDocumentTypeNode(b)) - Number(tree.isDocumentTypeNode(a)),
  );
  root.attrs = [
    { name: 'lang', value: site.lang },
    ...(isRightToLeft(site.lang) && !attribute(root, 'dir') ? [{ name: 'dir', value: 'rtl' }] : []),
    ...root.attrs.filter(({ name }) => name !== 'lang'),
  ];
  add(create('meta', { charset: 'utf-8' }), head, head.childNodes[0]);
  if (!elements.some((element) => attribute(element, 'name') === 'viewport')) {
    add(create('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }), head);
  }
  if (!elements.some((element) => attribute(element, 'href') === site.stylesUrl.toLowerCase())) {
    add(create('link', { rel: 'stylesheet', href: site.stylesUrl }), head);
  }

  const introMarkup = serialize(main).trim();
  main.childNodes = [];
  const around = descendants(body);
  addSlot('head', head);
  const header = find('header', around) ?? add(create('header'), body, body.childNodes[0]);
  showHeaderIcon(descendants(header), site.icon);
  addSlot('header', header);
  addSlot('main', main);
  addSlot('footer', find('footer', around) ?? add(create('footer'), body));
  addSlot('bodyStart', body, body.childNodes[0]);
  addSlot('bodyEnd', body);

  const pieces = serialize(document).split(SLOT);
  return {
    introMarkup,
    fill: (slots) =>
      pieces.map((piece, index) => (index % 2 ? slots[piece as Slot].markup : piece)).join(''),
  };
}
