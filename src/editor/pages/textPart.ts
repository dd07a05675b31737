// A part of text, edited as it will look, with buttons for bold, heading, list and link.

import { baseKeymap, chainCommands, setBlockType, toggleMark } from 'prosemirror-commands';
import { history, redo, undo } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import type { MarkType } from 'prosemirror-model';
import { liftListItem, splitListItem, wrapInList } from 'prosemirror-schema-list';
import { EditorState, TextSelection, type Command } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import { html } from '../../views/html';
import * as words from '../../words/words';
import { draw, onActions, part } from '../ui/dom';
import { askForLink } from './linkField';
import type { PartField } from './partField';
import { readRichText, schema } from './richMarkdown';

const { strong, link } = schema.marks;
const {
  paragraph,
  heading,
  bullet_list: list,
  list_item: item,
  hard_break: lineBreak,
} = schema.nodes;

function hasMark({ doc, selection, storedMarks }: EditorState, mark: MarkType): boolean {
  const { empty, from, to, $from } = selection;
  return empty ? !!mark.isInSet(storedMarks ?? $from.marks()) : doc.rangeHasMark(from, to, mark);
}

interface Tool {
  label: string;
  isOn(state: EditorState): boolean;
  run(view: EditorView, field: PartField): unknown;
}

const toggleHeading: Command = (state, dispatch) => {
  const isHeading = state.selection.$from.parent.type === heading;
  return (isHeading ? setBlockType(paragraph) : setBlockType(heading, { level: 2 }))(
    state,
    dispatch,
  );
};

const runs =
  (command: Command): Tool['run'] =>
  (view) =>
    command(view.state, view.dispatch.bind(view));

const TOOLS: Record<string, Tool> = {
  bold: {
    label: words.editBold,
    isOn: (state) => hasMark(state, strong),
    run: runs(toggleMark(strong)),
  },
  heading: {
    label: words.editHeading,
    isOn: ({ selection }) => selection.$from.parent.type === heading,
    run: runs(toggleHeading),
  },
  list: {
    label: words.editList,
    isOn: ({ selection: { $from } }) => $from.depth > 1 && $from.node(-1).type === item,
    run: runs(chainCommands(liftListItem(item), wrapInList(list))),
  },
  link: {
    label: words.editLinkTool,
    isOn: (state) => hasMark(state, link),
    run: editLink,
  },
};

const breakLine: Command = (state, dispatch) => {
  dispatch?.(state.tr.replaceSelectionWith(lineBreak.create()).scrollIntoView());
  return true;
};

const KEYS = {
  'Mod-b': toggleMark(strong),
  'Mod-z': undo,
  'Mod-Shift-z': redo,
  'Mod-y': redo,
  Enter: splitListItem(item),
  'Shift-Enter': breakLine,
};

/** The whole link at the cursor, or else the selection. */
function linkRange({ selection: { from, to, $from } }: EditorState): {
  from: number;
  to: number;
  href?: string;
} {
  let found: { from: number; to: number; href: string } | undefined;
  $from.parent.forEach((child, offset) => {
    const [start, href] = [
      $from.start() + offset,
      link.isInSet(child.marks)?.attrs.href as string | undefined,
    ];
    const end = start + child.nodeSize;
    if (href === undefined) return;
    if (found?.to === start && found.href === href) found.to = end;
    else if (start <= from) found = { from: start, to: end, href };
  });
  return found && to <= found.to && from < found.to ? found : { from, to };
}

/** Asks where the chosen words should lead. With no words chosen, it asks for those too. */
async function editLink(view: EditorView, { session }: PartField): Promise<void> {
  const { from, to, href } = linkRange(view.state);
  const label = view.state.doc.textBetween(from, to, ' ');
  const answer = await askForLink(session, { label, target: href ?? '' });
  if (!answer) return;
  const edit = view.state.tr;
  if (answer.label !== label) edit.insertText(answer.label, from, to);
  const end = answer.label === label ? to : from + answer.label.length;
  edit.removeMark(from, end, link);
  if (answer.target) edit.addMark(from, end, link.create({ href: answer.target }));
  view.dispatch(edit.setSelection(TextSelection.create(edit.doc, end)));
}

export function startTextPart(field: PartField): undefined {
  const { root, signal } = field;
  draw(
    root,
    html`<div class="rich-text"></div>
      <div class="text-tools">
        ${Object.entries(TOOLS).map(
          ([name, { label }]) =>
            html`<button
              type="button"
              data-action="format"
              data-value="${name}"
              aria-pressed="false"
            >
              ${label}
            </button>`,
        )}
      </div>`,
  );
  const text = readRichText(field.source);
  const view: EditorView = new EditorView(part(root, '.rich-text'), {
    state: EditorState.create({
      doc: text.document,
      plugins: [history(), keymap(KEYS), keymap(baseKeymap)],
    }),
    attributes: {
      role: 'textbox',
      'aria-multiline': 'true',
      'aria-label': words.editPageText,
      dir: 'auto',
    },
    // Whatever its level on the page, here a heading stands below the part's own.
    nodeViews: {
      heading() {
        const dom = document.createElement('h4');
        return { dom, contentDOM: dom };
      },
    },
    // The cursor stays clear of the bar under the thumb.
    scrollThreshold: 100,
    scrollMargin: 140,
    dispatchTransaction(edit) {
      view.updateState(view.state.apply(edit));
      for (const button of root.querySelectorAll<HTMLElement>('.text-tools button'))
        button.setAttribute('aria-pressed', String(TOOLS[button.dataset.value!]!.isOn(view.state)));
      const { doc } = view.state;
      if (edit.docChanged) field.write(doc.eq(text.document) ? field.source : text.write(doc));
    },
  });
  signal.addEventListener('abort', () => view.destroy());

  // A tap on a tool must not take the focus, or a phone would put its keyboard away.
  part(root, '.text-tools').addEventListener('mousedown', (event) => event.preventDefault());
  onActions(root, {
    async format(name) {
      await TOOLS[name]!.run(view, field);
      view.focus();
    },
  });
}
