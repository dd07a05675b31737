// Drawing HTML into the page, and handling taps and submits.

import { hideNotice, showNotice } from '../../app/notices';
import { html, type Content } from '../../views/html';
import * as words from '../../words/words';
import { describeError } from '../say/describe';

const drawn = new WeakMap<Element, string>();

/**
 * Sets an element's HTML, unless it is unchanged, and returns whether it did. A control with an id
 * keeps the focus.
 */
export function draw(element: Element, content: Content): boolean {
  const { markup } = html`${content}`;
  if (drawn.get(element) === markup) return false;
  const focused = element.contains(document.activeElement) ? document.activeElement : null;
  drawn.set(element, markup);
  element.innerHTML = markup;
  if (focused) {
    const successor =
      document.getElementById(focused.id) ?? element.closest<HTMLElement>('[tabindex]');
    successor?.focus({ preventScroll: true });
  }
  return true;
}

/** `querySelector` for an element that the caller has drawn, and so knows to exist. */
export function part<Found extends HTMLElement = HTMLElement>(
  root: ParentNode,
  selector: string,
): Found {
  return root.querySelector<Found>(selector)!;
}

function showError(error: unknown): void {
  showNotice('error', describeError(error), {
    label: words.dismiss,
    run: () => hideNotice('error'),
  });
}

/** Starts `work` without waiting for it, and shows an error notice if it fails. */
export function attempt(work: () => unknown): void {
  (async () => await work())().catch(showError);
}

/** Handles taps on each `data-action` inside `root`. A handler gets the button's `data-value`. */
export function onActions(
  root: HTMLElement,
  handlers: Record<string, (value: string) => unknown>,
): void {
  root.addEventListener('click', (event) => {
    const button = (event.target as Element).closest<HTMLElement>('[data-action]');
    const { action = '', value = '' } = button?.dataset ?? {};
    if (Object.hasOwn(handlers, action)) attempt(() => handlers[action]!(value));
  });
}

/** Runs `work`, unless the form is still busy with an earlier tap. */
export function whileWorking(form: HTMLFormElement, work: () => Promise<unknown>): void {
  if (form.hasAttribute('data-working')) return;
  form.toggleAttribute('data-working', true);
  attempt(() => work().finally(() => form.removeAttribute('data-working')));
}

/** Handles a form's submit, and ignores further submits until `work` has finished. */
export function onSubmit(form: HTMLFormElement, work: () => Promise<unknown>): void {
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    whileWorking(form, work);
  });
}
