// The fields that stand for a page's front matter: its title, an event's time and place, its dogs,
// and whether it is shown.

import { dayOf, hasHour } from '../../catalog/posts';
import { isDraft, readFrontMatter, textSetting } from '../../views/article/frontMatter';
import { html, type Html } from '../../views/html';
import { readPostSettings } from '../../views/posts/postSettings';
import * as words from '../../words/words';
import type { PageType } from '../session/device';
import type { Session } from '../session/session';
import { draw, part } from '../ui/dom';
import { withPageSetting, withShown } from './pageSettings';
import { pageTitle } from '../say/pageText';
import { controlNamed, emptyFault, inputView, startChooser, type FindFault } from './partField';
import { dogChooser } from './siteContent';

interface SettingFields {
  session: Session;
  type: PageType;
  isNew: boolean;
  text(): string;
  /** Takes the page with a changed setting, or undefined if it cannot be changed. */
  onChange: (text: string | undefined) => void;
}

const TIME_FIELDS = ['day', 'from', 'until', 'lastDay'];
const hourOf = (time = ''): string => (hasHour(time) ? time.slice(-5) : '');

function eventFieldsView(text: string): Html {
  const { event, faults } = readPostSettings(text);
  // The site leaves out an end that is too early, but the volunteer must see it to mend it.
  const earlyEnd =
    faults.length > 0 ? textSetting(readFrontMatter(text), 'ends')?.replace(' ', 'T') : undefined;
  const { starts = '', ends = earlyEnd ?? starts } = event ?? {};
  const [date, time] = [html`type="date"`, html`type="time"`];
  return html`${inputView('day', words.editStarts, dayOf(starts), date)}
    <div class="field-pair">
      ${inputView('from', words.editStartHour, hourOf(starts), time)}
      ${inputView('until', words.editEndHour, ends === starts ? '' : hourOf(ends), time)}
    </div>
    ${inputView('lastDay', words.editEnds, dayOf(ends) === dayOf(starts) ? '' : dayOf(ends), date)}
    ${inputView('where', words.editWhere, textSetting(readFrontMatter(text), 'where'))}`;
}

function withTimes(text: string, starts: string, ends: string): string | undefined {
  const started = withPageSetting(text, 'starts', starts);
  return started && withPageSetting(started, 'ends', ends);
}

/** The event moved to another day. It keeps its hours, and lasts as many days. */
export function onAnotherDay(text: string, day: string): string | undefined {
  const { starts, ends } = readPostSettings(text).event ?? {};
  if (!starts) return undefined;
  const shift = Date.parse(day) - Date.parse(dayOf(starts));
  const move = (time: string): string =>
    `${dayOf(new Date(Date.parse(dayOf(time)) + shift).toISOString())} ${hourOf(time)}`.trim();
  return withTimes(text, move(starts), ends ? move(ends) : '');
}

export function startSettingFields(root: HTMLElement, fields: SettingFields): FindFault {
  const { session, type, isNew, onChange } = fields;
  const first = fields.text();
  const title = textSetting(readFrontMatter(first), 'title');
  // Otherwise the title is the first heading, which is edited in its part.
  const hasTitleField = !!title || !pageTitle({ text: first });
  draw(
    root,
    html`${hasTitleField && inputView('title', words.editPageTitle, title)}
      ${type === 'event' && eventFieldsView(first)}
      <div class="post-dogs"></div>
      <div>
        <label class="shown"
          ><input
            type="checkbox"
            name="shown"
            ${!isDraft(first) && 'checked'}
          />${words.editShown}</label
        >
        <p class="hint">${words.editShownHint}</p>
      </div>`,
  );
  const control = (name: string): HTMLInputElement => controlNamed(root, name);
  if (type === 'event' || type === 'post') {
    startChooser(part(root, '.post-dogs'), {
      ...dogChooser(session),
      label: type === 'event' ? words.editEventDogs : words.dogsInPost,
      chosen: readPostSettings(first).dogs,
      onChange: (ids) => onChange(withPageSetting(fields.text(), 'dogs', ids)),
    });
  }

  function withTypedTimes(): string | undefined {
    const [day, from, until, lastDay] = TIME_FIELDS.map((name) => control(name).value);
    const ends = day && (until || lastDay) && `${lastDay || day} ${until}`;
    return withTimes(fields.text(), day ? `${day} ${from}`.trim() : '', ends?.trim() ?? '');
  }

  root.addEventListener('input', ({ target }) => {
    const { name, value, checked } = target as HTMLInputElement;
    if (name === 'title' || name === 'where')
      onChange(withPageSetting(fields.text(), name, value.trim()));
    else if (TIME_FIELDS.includes(name)) onChange(withTypedTimes());
    else if (name === 'shown') {
      onChange(withShown(fields.text(), checked));
      control(name).checked = !isDraft(fields.text());
    }
  });

  return () => {
    const needsTitle = hasTitleField && isNew && !pageTitle({ text: fields.text() });
    if (needsTitle) return emptyFault(control('title'));
    if (type !== 'event') return undefined;
    const isTooEarly = readPostSettings(fields.text()).faults.some(
      ({ kind }) => kind === 'ends-too-early',
    );
    return (
      emptyFault(control('day')) ??
      (isTooEarly ? { control: control('until'), text: words.editEndsTooEarly } : undefined)
    );
  };
}
