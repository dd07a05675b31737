// The form for the site's name, icon, colour, links, footer and menu.

import { SETTING_NAMES, type SettingName, type SettingValues } from '../../records/edit/changes';
import { changeSettings } from '../../records/edit/makeChanges';
import {
  LINK_SETTINGS,
  MAX_MENU_ITEMS,
  readSettingValues,
} from '../../records/edit/settings/editSettings';
import { gitSha, ICON_FILES, type Snapshot } from '../../records/edit/snapshot';
import { renameInMarkdown } from '../../records/siteName';
import * as words from '../../words/words';
import { goToField, showRemarks } from '../dog/controls';
import { describeObstacle } from '../say/describe';
import type { SettingsForm } from '../session/device';
import { tryOut } from '../session/drafts';
import { fromBase64, toBase64 } from '../store/store';
import { attempt, draw, onActions, onSubmit, part } from '../ui/dom';
import { finishForm, showFormTrouble, type Screen } from '../ui/screen';
import { typedSetting } from '../ui/typedAddress';
import { drawIcon } from './drawIcon';
import { menuOrderView, settingsView } from './settingsView';
import { checkAddresses, menuEntries, shownPages, type MenuEntry } from './siteAsEdited';

const LIVE_ICON = 'icons/icon-192.png';

/**
 * A form with the present settings, and those that the volunteer touched in one that was left
 * unsaved. These still start from what the volunteer saw, so that a clash is noticed at Publish.
 */
function settingsFormFor(snapshot: Snapshot, left?: SettingsForm): SettingsForm {
  const now = readSettingValues(snapshot);
  const touched = SETTING_NAMES.filter((name) => left?.values[name] !== left?.before[name]);
  const withTouched = (own: SettingValues = {}): SettingValues => ({
    ...now,
    ...Object.fromEntries(touched.map((name) => [name, own[name]])),
  });
  return {
    kind: 'settings',
    before: withTouched(left?.before),
    values: withTouched(left?.values),
    iconPng: left?.iconPng,
  };
}

/** What to do about a value that a build would not accept, where there is more to say. */
function adviceOn(setting: string): string {
  if (setting === 'social') return words.editSocialHint;
  return LINK_SETTINGS.some((link) => link === setting) ? words.editSiteLinkHint : '';
}

/** The links that the volunteer changed, each with the scheme that it was typed without. */
function completedLinks({ before, values }: SettingsForm): SettingValues {
  const changed = ([...LINK_SETTINGS, 'social'] as const).filter(
    (name) => values[name] !== before[name],
  );
  return Object.fromEntries(
    changed.map((name) => [name, values[name]?.split('\n').map(typedSetting).join('\n')]),
  );
}

export function settingsScreen(screen: Screen, left?: SettingsForm): void {
  const { session, main, signal, keepForm } = screen;
  const { site } = session.info;
  const { snapshot } = session.state.view!;
  const form = settingsFormFor(snapshot, left);
  const { before, values } = form;
  const pages = shownPages(session);
  const entries = (): MenuEntry[] => menuEntries(site, pages, values);

  draw(main, settingsView(values));
  const element = part<HTMLFormElement>(main, 'form');
  const iconImage = part<HTMLImageElement>(main, '.icon-choice img');
  const controls = [...element.querySelectorAll<HTMLInputElement>('[name]')];
  let readingIcon = Promise.resolve();

  function showValues(): void {
    for (const control of controls) {
      const value = values[control.name as SettingName] ?? '';
      if (control.value !== value) control.value = value;
    }
    draw(part(main, '.menu-order'), menuOrderView(entries()));
  }

  function showIcon(): void {
    const waiting = snapshot.files.find(({ path }) => path === ICON_FILES[1]);
    const png = form.iconPng ? fromBase64(form.iconPng) : snapshot.contents[waiting?.sha ?? ''];
    URL.revokeObjectURL(iconImage.src);
    iconImage.src = png
      ? URL.createObjectURL(new Blob([new Uint8Array(png)]))
      : site.base + LIVE_ICON;
  }

  function update(changed: SettingValues): Promise<void> {
    Object.assign(values, changed);
    showValues();
    return keepForm(changeSettings(before, values) && form);
  }

  async function takeIcon(file: File): Promise<void> {
    const png = await drawIcon(file);
    showRemarks(element, png ? [] : [['icon', words.editNotAPicture({ file: file.name })]]);
    if (!png) return;
    form.iconPng = toBase64(png);
    showIcon();
    await update({ icon: await gitSha(png) });
  }

  // The footer often holds the name. It follows when a new one has been typed to its end.
  let nameInFooter = values.name?.trim();
  function renameInFooter(): Promise<void> | undefined {
    const [oldName, name] = [nameInFooter, values.name?.trim()];
    if (!oldName || !name || name === oldName) return undefined;
    nameInFooter = name;
    return update({ footer: renameInMarkdown(values.footer ?? '', oldName, name) });
  }

  function move(value: string, by: number): Promise<void> | undefined {
    const order = entries().map((entry) => entry.value);
    const from = order.indexOf(value);
    if (!order[from + by]) return undefined;
    order.splice(from + by, 0, ...order.splice(from, 1));
    return update({ menu: order.slice(0, MAX_MENU_ITEMS).join('\n') });
  }

  function refuse(remarks: [setting: string, text: string][]): void {
    showRemarks(element, remarks);
    goToField(remarks[0]![0]);
  }

  element.addEventListener('input', ({ target }) => {
    const { name, value } = target as HTMLInputElement;
    if (name) attempt(() => update({ [name]: value }));
  });
  element.addEventListener('change', ({ target }) => {
    // Removing a saved form from the page may fire one last change event.
    if (signal.aborted) return;
    const picker = target as HTMLInputElement;
    const file = picker.files?.[0];
    if (!file) return attempt(renameInFooter);
    picker.value = '';
    const reading = takeIcon(file);
    attempt(() => reading);
    readingIcon = reading.catch(() => {});
  });
  onActions(main, { up: (value) => move(value, -1), down: (value) => move(value, 1) });

  onSubmit(element, async () => {
    await readingIcon;
    const change = changeSettings(before, { ...values, ...completedLinks(form) }, form.iconPng);
    if (!change) return finishForm(screen);
    const trial = await tryOut(session, change);
    if ('obstacle' in trial) {
      const { obstacle } = trial;
      if (obstacle.kind !== 'bad-setting') return showFormTrouble(screen, obstacle);
      return refuse([
        [obstacle.setting, `${describeObstacle(obstacle)} ${adviceOn(obstacle.setting)}`],
      ]);
    }
    const remarks = await checkAddresses(session, pages, change);
    return remarks.length > 0 ? refuse(remarks) : finishForm(screen, change);
  });

  // Offline, the live site's icon may not load.
  for (const type of ['load', 'error'])
    iconImage.addEventListener(type, () => (iconImage.hidden = type === 'error'));
  signal.addEventListener('abort', () => URL.revokeObjectURL(iconImage.src));
  showValues();
  showIcon();
}
