// The parts of a page as a list of cards, to add to, move and remove.

import { hideNotice, showNotice } from '../../app/notices';
import { BLOCK_TABLE, writeBlock, type BlockName } from '../../catalog/blocks';
import { html, type Html } from '../../views/html';
import * as words from '../../words/words';
import { closeButton, openSheet } from '../ui/dialogs';
import { draw, onActions, part as element } from '../ui/dom';
import { editorIcon, type EditorIconName } from '../ui/editorIcon';
import { BLOCK_LABELS, blockNameOf, startBlockPart } from './blockPart';
import { startButtonPart } from './linkField';
import { splitPage, type Part } from './pageParts';
import type { FindFault, PartField } from './partField';
import { startPicturePart } from './picturePart';
import { startTextPart } from './textPart';

function startMarkdownPart({ root, source, write }: PartField): undefined {
  draw(
    root,
    html`<div class="field">
      <textarea aria-label="${words.editMarkdown}" rows="4" dir="auto"></textarea>
    </div>`,
  );
  const area = element<HTMLTextAreaElement>(root, 'textarea');
  area.value = source;
  area.addEventListener('input', () => write(area.value.trimEnd()));
}

const KINDS: Record<
  Part['kind'],
  { label(source: string): string; start(field: PartField): FindFault | undefined }
> = {
  text: { label: () => words.editPageText, start: startTextPart },
  picture: { label: () => words.editPicture, start: startPicturePart },
  button: { label: () => words.editButton, start: startButtonPart },
  block: { label: (source) => BLOCK_LABELS[blockNameOf(source)], start: startBlockPart },
  markdown: { label: () => words.editMarkdown, start: startMarkdownPart },
};

/** What can be added, by its button's label. */
function newParts(hasPosts: boolean): Map<string, Part> {
  const blocks = (Object.keys(BLOCK_TABLE) as BlockName[]).filter(
    (name) => hasPosts || (name !== 'events' && name !== 'news'),
  );
  return new Map<string, Part>([
    [words.editAddText, { kind: 'text', source: '' }],
    [words.editAddPicture, { kind: 'picture', source: '' }],
    [words.editAddButton, { kind: 'button', source: '' }],
    ...blocks.map((name): [string, Part] => [
      BLOCK_LABELS[name],
      { kind: 'block', source: writeBlock({ name, attributes: [] }) },
    ]),
  ]);
}

/** `number` tells one card's buttons from another's, so that a double tap removes only one. */
function cardView(label: string, number: number): Html {
  const tool = (action: string, icon: EditorIconName, name: string): Html =>
    html`<button
      type="button"
      data-action="${action}"
      data-value="${number}"
      aria-label="${name}"
      title="${name}"
    >
      ${editorIcon(icon)}
    </button>`;
  return html`<div class="part-heading">
      <h3>${label}</h3>
      ${tool('moveUp', 'earlier', words.editMoveEarlier)}
      ${tool('moveDown', 'later', words.editMoveLater)}
      ${tool('addBelow', 'add', words.editAddBelow)}
      ${tool('removePart', 'remove', words.editRemovePart)}
    </div>
    <div class="part-fields"></div>`;
}

interface PartList extends Pick<PartField, 'session' | 'pictures' | 'signal'> {
  /** Changed in place. */
  parts: Part[];
  /** The page as it was before this form. */
  savedText: string;
  onChange: () => void;
}

export function startPartList(
  root: HTMLElement,
  { parts, savedText, onChange, ...shared }: PartList,
): FindFault {
  const addable = newParts(shared.session.info.hasPosts);
  const cards = new Map<Part, { card: HTMLElement; findFault?: FindFault }>();
  draw(
    root,
    html`<div class="parts" tabindex="-1"></div>
      <fieldset class="field">
        <legend>${words.editAddPart}</legend>
        <div class="part-choices">
          ${[...addable.keys()].map((label) => html`<button class="button secondary" type="button" data-action="addPart" data-value="${label}">${label}</button>`)}
        </div>
      </fieldset>`,
  );
  const list = element(root, '.parts');

  function makeCard(part: Part): HTMLElement {
    const card = document.createElement('div');
    const label = KINDS[part.kind].label(part.source);
    card.className = 'part';
    card.setAttribute('role', 'group');
    card.setAttribute('aria-label', label);
    draw(card, cardView(label, cards.size));
    const findFault = KINDS[part.kind].start({
      ...shared,
      root: element(card, '.part-fields'),
      source: part.source,
      write(source) {
        part.source = source;
        onChange();
      },
    });
    cards.set(part, { card, findFault });
    onActions(card, {
      moveUp: () => move(part, -1),
      moveDown: () => move(part, 1),
      removePart: () => remove(part),
      async addBelow() {
        const choices = [...addable.keys()].map((name) => closeButton(name, 'secondary', name));
        const chosen = await openSheet(
          words.editAddPart,
          html`<div class="part-choices">${choices}</div>
            <div class="actions">${closeButton(words.editCancel)}</div>`,
        ).closed;
        if (chosen) add(chosen, parts.indexOf(part) + 1);
      },
    });
    return card;
  }

  function insert(part: Part, index: number): HTMLElement {
    const card = cards.get(part)?.card ?? makeCard(part);
    parts.splice(index, 0, part);
    list.insertBefore(card, list.children[index] ?? null);
    onChange();
    return card;
  }

  function takeOut(part: Part): number {
    const index = parts.indexOf(part);
    parts.splice(index, 1);
    cards.get(part)!.card.remove();
    return index;
  }

  function add(label: string, index: number): void {
    const card = insert({ ...addable.get(label)! }, index);
    card
      .querySelector<HTMLElement>('[contenteditable], input, select')
      ?.focus({ preventScroll: true });
    card.scrollIntoView({ block: 'center' });
    card.querySelector<HTMLElement>('[type=file]')?.click();
  }

  /** The neighbour is the one that moves, so this card keeps the focus and stays under the thumb. */
  function move(part: Part, step: -1 | 1): void {
    const index = parts.indexOf(part);
    const neighbour = parts[index + step];
    if (!neighbour) return;
    const { card } = cards.get(part)!;
    const { top } = card.getBoundingClientRect();
    takeOut(neighbour);
    insert(neighbour, index);
    scrollTo(0, scrollY + card.getBoundingClientRect().top - top);
  }

  function remove(part: Part): void {
    const index = takeOut(part);
    onChange();
    list.focus({ preventScroll: true });
    showNotice('part', words.editPartRemoved, {
      label: words.undo,
      run() {
        hideNotice('part');
        insert(part, Math.min(index, parts.length));
      },
    });
  }

  list.append(...parts.map(makeCard));
  onActions(root, { addPart: (label) => add(label, parts.length) });
  root.addEventListener('input', () => hideNotice('part'));
  shared.signal.addEventListener('abort', () => hideNotice('part'));
  // A mistake that the page came with is no reason to refuse a change to another part.
  const cameWith = new Set(splitPage(savedText).parts.map(({ source }) => source));
  const needsCheck = ({ source }: Part): boolean => !!source && !cameWith.has(source);
  return () =>
    parts
      .filter(needsCheck)
      .map((part) => cards.get(part)!.findFault?.())
      .find(Boolean);
}
