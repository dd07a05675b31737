import {
  CssSyntaxError,
  parse,
  type AtRule,
  type Container,
  type Declaration,
  type Node,
  type Root,
  type Rule,
} from 'postcss';
import { Problem } from '../../../report';
import { normalizeCss } from './detectCopy';

/** A declaration as it applies to one of its rule's selectors. */
export interface Declared {
  node: Declaration;
  /** Empty in an at-rule such as `@page`. */
  selector: string;
  /** The selector with its enclosing at-rules, such as `@media print .dog`. */
  place: string;
}

export function parseStyles(css: string): Root {
  try {
    return parse(css, { map: false });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    throw new Problem(`styles.css, line ${error.line}: ${error.reason}. Mend it and try again.`);
  }
}

export const isRule = (node?: Node): node is Rule => node?.type === 'rule';
export const isAtRule = (node?: Node): node is AtRule => node?.type === 'atrule';

function conditionsAround(node: Node, top: Container): string {
  if (node === top) return '';
  const own = isAtRule(node) ? `@${node.name} ${normalizeCss(node.params)} ` : '';
  return conditionsAround(node.parent!, top) + own;
}

/** The selectors that apply inside a node, with those of nested rules written out. */
function selectorsOf(node?: Node): string[] {
  if (!node) return [''];
  const outer = selectorsOf(node.parent);
  if (!isRule(node)) return outer;
  return outer.flatMap((parent) =>
    node.selectors.map((own) =>
      normalizeCss(own.includes('&') ? own.replaceAll('&', parent) : `${parent} ${own}`),
    ),
  );
}

/** Every declaration inside `top`, in source order, once for each selector of its rule. */
export function declaredIn(top: Container): Declared[] {
  const declared: Declared[] = [];
  top.walkDecls((node) => {
    const conditions = conditionsAround(node.parent!, top);
    for (const selector of selectorsOf(node.parent))
      declared.push({ node, selector, place: conditions + selector });
  });
  return declared;
}

/** Removes declarations. If one goes for only some of its rule's selectors, the rule is split. */
export function removeDeclared(all: Declared[], isUnwanted: (one: Declared) => boolean): void {
  const unwanted = all.filter(isUnwanted);
  for (const block of new Set(unwanted.map(({ node }) => node.parent!))) {
    const own = unwanted.filter(({ node }) => node.parent === block);
    const selectors = isRule(block) ? block.selectors : [''];
    const versions = new Map<string, { selectors: string[]; gone: Set<Node> }>();
    for (const selector of selectors) {
      const listed = own.filter((one) => one.selector === normalizeCss(selector));
      const key = listed.map(({ node }) => block.index(node)).join();
      const version = versions.get(key) ?? {
        selectors: [],
        gone: new Set(listed.map(({ node }) => node)),
      };
      version.selectors.push(selector);
      versions.set(key, version);
    }
    for (const { selectors, gone } of versions.values()) {
      const copy = block.cloneBefore().removeAll();
      if (isRule(copy)) copy.selectors = selectors;
      copy.append(block.nodes.filter((node) => !gone.has(node)).map((node) => node.clone()));
    }
    block.remove();
  }
}

/** Removes the blocks that hold nothing, and those that held only such blocks. */
export function removeEmptyBlocks(container: Container): void {
  container.each((node) => {
    if (!(isRule(node) || isAtRule(node)) || !node.nodes) return;
    removeEmptyBlocks(node);
    if (node.nodes.length === 0) node.remove();
  });
}
