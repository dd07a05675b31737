// Turns a part of text into ProseMirror's document, and that back into Markdown.

import {
  defaultMarkdownParser,
  defaultMarkdownSerializer,
  MarkdownParser,
  MarkdownSerializer,
  schema as wholeSchema,
} from 'prosemirror-markdown';
import { Schema, type Node } from 'prosemirror-model';
import { escapeWords, plainMarkdown, writeTarget } from './linkMarkdown';
import { joinParts, splitFinely, type Part } from './pageParts';

const { nodes, marks } = wholeSchema.spec;
const tight = (name: string): object => ({
  ...nodes.get(name),
  attrs: { ...nodes.get(name)!.attrs, tight: { default: true } },
});

type NodeName = 'paragraph' | 'heading' | 'bullet_list' | 'list_item' | 'hard_break';

/** Whatever is pasted is reduced to these. A picture is a part of its own. */
export const schema = new Schema<NodeName, 'strong' | 'em' | 'link'>({
  nodes: nodes
    .subtract({ image: {}, code_block: {}, horizontal_rule: {} })
    .update('heading', { ...nodes.get('heading'), content: 'text*' })
    .update('bullet_list', tight('bullet_list'))
    .update('ordered_list', tight('ordered_list')),
  marks: marks.remove('code'),
});

const knownTokens = Object.entries(defaultMarkdownParser.tokens).filter(
  ([, { block, node, mark }]) => (mark ? schema.marks[mark] : schema.nodes[block ?? node ?? '']),
);

// The site keeps single line breaks, so both kinds of break are one here.
const parser = new MarkdownParser(schema, plainMarkdown, {
  ...Object.fromEntries(knownTokens),
  softbreak: { node: 'hard_break' },
});

const serializer = new MarkdownSerializer(
  {
    ...defaultMarkdownSerializer.nodes,
    bullet_list: (state, list) => state.renderList(list, '  ', () => '- '),
    hard_break(state, _, parent, index) {
      const hasTextAfter = parent.children.slice(index).some(({ isText }) => isText);
      if (hasTextAfter && parent.maybeChild(index - 1)?.isText) state.write('\n');
    },
    text(state, { text = '' }, parent, index) {
      state.text(escapeWords(text, !parent.maybeChild(index - 1)?.isText), false);
    },
  },
  {
    ...defaultMarkdownSerializer.marks,
    link: {
      open: '[',
      close: (_, { attrs }) =>
        `]${writeTarget(attrs.href as string, attrs.title as string | null)}`,
      mixable: true,
    },
  },
);

export interface RichText {
  document: Node;
  /** The Markdown of a later state of the document. */
  write(document: Node): string;
}

export function readRichText(source: string): RichText {
  // ProseMirror reuses the nodes that an edit does not touch, and those keep their own Markdown.
  const read = new Map<Node, Part>();
  for (const part of splitFinely(source).parts) {
    const { children } = parser.parse(part.source);
    for (const node of children) read.set(node, children.length > 1 ? rewrite(node) : part);
  }
  return {
    document: schema.topNodeType.createAndFill(null, [...read.keys()])!,
    write: ({ children }) => joinParts(children.map((node) => read.get(node) ?? rewrite(node))),
  };
}

function rewrite(node: Node): Part {
  const source = serializer.serialize(schema.node('doc', null, node)).trim();
  return { kind: 'text', source: node.textContent.trim() && source };
}
