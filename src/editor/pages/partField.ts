// What the form of one part is given, and the plain controls that those forms are made of.

import { html, type Content, type Html } from '../../views/html';
import { icon } from '../../views/icon';
import * as words from '../../words/words';
import type { Session } from '../session/session';
import { draw, onActions, part } from '../ui/dom';
import type { PagePictures } from './pagePictures';

export interface PartField {
  session: Session;
  pictures: PagePictures;
  /** The element to draw into. */
  root: HTMLElement;
  /** The part's Markdown as it was when its form was drawn. */
  source: string;
  write: (source: string) => void;
  /** Aborts when the part leaves the screen. */
  signal: AbortSignal;
}

/** The control that keeps a form from being saved, and why. */
export interface Fault {
  control: HTMLElement;
  text: string;
}

export type FindFault = () => Fault | undefined;

let fieldCount = 0;

/** A labelled control with a place for a remark. `draw` gets the control's common attributes. */
export function fieldView(
  name: string,
  label: string,
  control: (common: Html) => Html,
  below?: Content,
): Html {
  const id = `page-field-${++fieldCount}`;
  return html`<div class="field">
    <label for="${id}">${label}</label>
    ${control(html`id="${id}" name="${name}" aria-describedby="${id}-remark"`)}
    <p class="remark" id="${id}-remark" aria-live="polite"></p>
    ${below}
  </div>`;
}

export function inputView(
  name: string,
  label: string,
  value = '',
  attributes?: Html,
  hint?: string,
): Html {
  return fieldView(
    name,
    label,
    (common) =>
      html`<input ${common} ${attributes} value="${value}" dir="auto" autocomplete="off" />`,
    hint && html`<p class="hint">${hint}</p>`,
  );
}

export const ADDRESS_INPUT = html`inputmode="url" autocapitalize="none" spellcheck="false"`;

export function controlNamed(root: HTMLElement, name: string): HTMLInputElement {
  return part<HTMLInputElement>(root, `[name="${name}"]`);
}

export function emptyFault(control: HTMLInputElement): Fault | undefined {
  return control.value.trim() ? undefined : { control, text: words.editFillIn };
}

/** Shows the fault beside its control until the next input, and goes there. */
export function showFault({ control, text }: Fault): void {
  const remark = document.getElementById(`${control.id}-remark`)!;
  draw(remark, text);
  control.closest('form')?.addEventListener('input', () => draw(remark, ''), { once: true });
  control.focus({ preventScroll: true });
  control.scrollIntoView({ block: 'center' });
}

export type Choice = [value: string, label: string];

export function optionsView(choices: Choice[], chosen?: string): Content {
  return choices.map(
    ([value, label]) =>
      html`<option value="${value}" ${value === chosen && 'selected'}>${label}</option>`,
  );
}

export interface Chooser {
  label: string;
  prompt: string;
  choices: Choice[];
  chosen: string[];
  /** What to call a chosen value that is not among the choices. */
  describeOther(value: string): string;
  onChange(chosen: string[]): void;
}

/** Chooses several things with the phone's own list. Each chosen one is a button that removes it. */
export function startChooser(root: HTMLElement, chooser: Chooser): void {
  const { label, prompt, choices } = chooser;
  let { chosen } = chooser;
  const labels = new Map(choices);
  draw(
    root,
    fieldView(
      'chooser',
      label,
      (common) =>
        html`<select ${common}>
          ${optionsView([['', prompt], ...choices])}
        </select>`,
      html`<div class="chosen" tabindex="-1"></div>`,
    ),
  );
  const select = part<HTMLSelectElement>(root, 'select');

  function show(): void {
    const buttons = chosen.map((value) => {
      const name = labels.get(value) ?? chooser.describeOther(value);
      return html`<button
        type="button"
        data-action="unchoose"
        data-value="${value}"
        aria-label="${words.editRemoveDog({ name })}"
      >
        <span dir="auto">${name}</span>${icon('no')}
      </button>`;
    });
    draw(part(root, '.chosen'), buttons);
  }
  function choose(values: string[]): void {
    chosen = [...new Set(values)].filter(Boolean);
    select.value = '';
    show();
    chooser.onChange(chosen);
  }
  select.addEventListener('change', () => choose([...chosen, select.value]));
  onActions(root, { unchoose: (value) => choose(chosen.filter((other) => other !== value)) });
  show();
}
