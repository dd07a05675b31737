// A link's words and where it leads, for a button and for a link in a text.

import { destinationOf } from '../../views/article/links';
import { html } from '../../views/html';
import * as words from '../../words/words';
import type { Session } from '../session/session';
import { closeButton, openSheet } from '../ui/dialogs';
import { draw, part } from '../ui/dom';
import { typedTarget } from '../ui/typedAddress';
import { readLink, writeLink, type Link } from './linkMarkdown';
import {
  ADDRESS_INPUT,
  controlNamed,
  emptyFault,
  fieldView,
  inputView,
  optionsView,
  showFault,
  type FindFault,
  type PartField,
} from './partField';
import { linkChoices } from './siteContent';

function startLinkFields(
  root: HTMLElement,
  session: Session,
  first: Link,
  onChange: (link: Link) => void,
): FindFault {
  const { site } = session.info;
  const groups = linkChoices(session).filter(([, choices]) => choices.length > 0);
  const names = new Map(groups.flatMap(([, choices]) => choices));
  const hrefOf = (target: string): string | undefined => destinationOf(target, '', site)?.href;
  const firstHref = first.target && hrefOf(first.target);
  const chosen = [...names.keys()].find((target) => hrefOf(target) === firstHref);
  draw(root, [
    inputView('label', words.editLinkWords, first.label),
    fieldView(
      'choice',
      words.editLeadsTo,
      (common) =>
        html`<select ${common}>
          <option value="">${words.editOtherAddress}</option>
          ${groups.map(([group, choices]) => html`<optgroup label="${group}">${optionsView(choices, chosen)}</optgroup>`)}
        </select>`,
    ),
    inputView('address', words.editAddress, chosen ? '' : first.target, ADDRESS_INPUT),
  ]);
  const label = controlNamed(root, 'label');
  const choice = controlNamed(root, 'choice');
  const address = controlNamed(root, 'address');
  const link = { ...first };
  address.parentElement!.hidden = !!chosen;

  root.addEventListener('input', ({ target }) => {
    if (target === choice && !label.value) label.value = names.get(choice.value) ?? '';
    if (target !== label) link.target = choice.value || typedTarget(address.value);
    link.label = label.value.trim();
    address.parentElement!.hidden = !!choice.value;
    onChange(link);
  });
  return () => {
    if (!link.target) return emptyFault(address);
    return hrefOf(link.target)
      ? emptyFault(label)
      : { control: address, text: words.editUnsafeLink(link) };
  };
}

/** The site draws a link that stands alone as a button. */
export function startButtonPart(field: PartField): FindFault {
  return startLinkFields(field.root, field.session, readLink(field.source), (link) => {
    field.write(link.label || link.target ? writeLink(link) : '');
  });
}

/** Undefined if the volunteer cancels. The answer's `target` is empty to remove the link. */
export async function askForLink(session: Session, first: Link): Promise<Link | undefined> {
  const { dialog, closed } = openSheet(
    words.editLinkTool,
    html`<form novalidate>
      <div class="part-fields"></div>
      <div class="actions">
        ${closeButton(words.editCancel)}
        ${first.target && closeButton(words.editRemoveLink, 'secondary', 'remove')}
        <button class="button">${words.editDone}</button>
      </div>
    </form>`,
  );
  let answer = first;
  const findFault = startLinkFields(
    part(dialog, '.part-fields'),
    session,
    first,
    (link) => (answer = link),
  );
  part(dialog, 'form').addEventListener('submit', (event) => {
    event.preventDefault();
    const fault = findFault();
    if (fault) showFault(fault);
    else dialog.close('done');
  });
  const ending = await closed;
  if (ending === 'remove') return { ...first, target: '' };
  return ending ? answer : undefined;
}
