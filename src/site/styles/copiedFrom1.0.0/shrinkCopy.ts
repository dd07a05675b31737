import type { AtRule, ChildNode, Container, Root } from 'postcss';
import { LAYER } from '../layer';
import {
  declaredIn,
  isAtRule,
  isRule,
  parseStyles,
  removeDeclared,
  removeEmptyBlocks,
} from './declarations';
import { originalStyles, WITHOUT } from './detectCopy';
import { findEdits, specificity, subjectOf } from './findEdits';

const HEADINGS = {
  tokens: '/* ---------- Colours and spacing: start here to make the site your own ---------- */',
  changed: `/* ---------- What you changed in the styles of DogVille 1.0.0 ----------
   In this layer a rule weighs what it did then. Rules that overrode yours are repeated after it. */`,
  deleted: '/* ---------- What you deleted from them. The build leaves it out. ---------- */',
  own: "/* ---------- Your own rules go here. They win over DogVille's. ---------- */",
};

/**
 * The tokens and the photo viewer's styles are outside the layer, so overrides of them must be too.
 */
function belongsOutside(selector: string): boolean {
  if (selector.includes('.pswp')) return true;
  return /^(:root|html)\b/.test(subjectOf(selector)) && specificity(selector) >= 100;
}

/** A copy of the styles with only the rules that belong outside the layer, or only the others. */
function partOf(styles: Root, isOutside: boolean): Root {
  const part = styles.clone();
  const visit = (container: Container): void => {
    container.each((node) => {
      const canHoldRules = isAtRule(node) && /^(media|supports|container)$/.test(node.name);
      if (canHoldRules) return visit(node);
      if (node.type === 'comment') return;
      const selectors = isRule(node) ? node.selectors : [''];
      const own = selectors.filter((selector) => belongsOutside(selector) === isOutside);
      if (own.length === 0) node.remove();
      else if (isRule(node)) node.selectors = own;
    });
  };
  visit(part);
  // Comments between rules stay in the layered part only, so that they are not repeated.
  if (isOutside) part.walkComments((note) => void (isRule(note.parent) || note.remove()));
  removeEmptyBlocks(part);
  return part;
}

/**
 * An `@import` came before 1.0.0's rules and had no priority over them, so it joins the layer too.
 */
function importInLayer(rule: AtRule): string {
  if (/\slayer\b/.test(rule.params)) return `${rule.toString()};`;
  const address = /^(url\(\s*)?("[^"]*"|'[^']*'|[^)]*)(\s*\))?/i;
  return `@${rule.name} ${rule.params.replace(address, `$& layer(${LAYER})`)};`;
}

function takePreamble(styles: Root): string[] {
  const isPreamble = (node: ChildNode): node is AtRule =>
    isAtRule(node) && /^(charset|import|namespace)$/i.test(node.name);
  return styles.nodes.filter(isPreamble).map((rule) => {
    rule.remove();
    return /^import$/i.test(rule.name) ? importInLayer(rule) : `${rule.toString()};`;
  });
}

/** Puts one blank line between blocks, wherever others were taken out. */
function spaceBlocks(styles: Root): void {
  styles.walk((node) => {
    if (!isRule(node) && !isAtRule(node)) return;
    const indent = /[ \t]*$/.exec(node.raws.before ?? '')![0];
    const previous = node.prev();
    node.raws.before = (previous && previous.type !== 'comment' ? '\n\n' : '\n') + indent;
  });
}

function section(heading: string, styles: Root, wrapper?: string): string[] {
  spaceBlocks(styles);
  const text = styles.toString().trim();
  if (!text) return [];
  if (!wrapper) return [heading, text];
  return [heading, `${wrapper} {\n${text.replace(/(?<!\\\n)^(?=.)/gm, '  ')}\n}`];
}

/** Rewrites a copy of 1.0.0's stylesheet as three sections: tokens, changes and deletions. */
export function shrinkCopy(css: string): string {
  const [original, copy] = [parseStyles(originalStyles()), parseStyles(css)];
  const preamble = takePreamble(copy);
  const [before, after] = [declaredIn(original), declaredIn(copy)];
  const { kept, deleted } = findEdits(before, after);

  const ourNotes = new Set<string>();
  original.walkComments((note) => void ourNotes.add(note.remove().text));
  copy.walkComments((note) => {
    const isOnToken = isRule(note.parent) && note.parent.selector === ':root';
    if (ourNotes.has(note.text) && !isOnToken) note.remove();
  });
  for (const { node } of after) if (!kept.has(node)) node.remove();
  removeDeclared(before, (one) => !deleted.has(one));
  removeEmptyBlocks(original);

  const sections = [
    ...preamble,
    ...section(HEADINGS.tokens, partOf(copy, true)),
    ...section(HEADINGS.changed, partOf(copy, false), `@layer ${LAYER}`),
    ...section(HEADINGS.deleted, original, `@${WITHOUT}`),
    HEADINGS.own,
  ];
  return `${sections.join('\n\n')}\n`;
}
