import type { SettingName, SettingValues } from '../../records/edit/changes';
import { LINK_SETTINGS, MAX_FOOTER_LENGTH } from '../../records/edit/settings/editSettings';
import { html, type Content, type Html } from '../../views/html';
import * as words from '../../words/words';
import { fieldId, remarkView } from '../dog/controls';
import { settingLabel } from '../say/labels';
import { editorIcon } from '../ui/editorIcon';
import { screenHeading } from '../ui/screen';
import type { MenuEntry } from './siteAsEdited';

const AS_TYPED = html`inputmode="url" autocapitalize="none" spellcheck="false" dir="ltr"`;

function field(setting: SettingName, control: (common: Html) => Html, hint?: string): Html {
  const id = fieldId(setting);
  return html`<div class="field">
    <label for="${id}">${settingLabel(setting)}</label>
    ${control(html`id="${id}" name="${setting}" autocomplete="off" aria-describedby="${id}-remark"`)}
    ${remarkView(setting)} ${hint && html`<p class="hint">${hint}</p>`}
  </div>`;
}

function group(setting: SettingName, content: Content): Html {
  const id = fieldId(setting);
  return html`<fieldset class="field" id="${id}" tabindex="-1" aria-describedby="${id}-remark">
    <legend>${settingLabel(setting)}</legend>
    ${content} ${remarkView(setting)}
  </fieldset>`;
}

/** The form with its controls empty. `settingsScreen` fills them, since our markup keeps no line breaks. */
export function settingsView({ name, colour }: SettingValues): Html {
  const iconPicker = html`<div class="icon-choice">
    <img width="56" height="56" alt="" />
    <label class="button secondary picker"
      >${editorIcon('picture')}${words.editChooseIcon}<input type="file" accept="image/*"
    /></label>
  </div>`;
  const links = LINK_SETTINGS.map((link, index) =>
    field(
      link,
      (common) => html`<input ${common} ${AS_TYPED} />`,
      index === 0 ? words.editSiteLinkHint : undefined,
    ),
  );
  return html`${screenHeading(words.editSettings)}
    <form novalidate>
      ${name !== undefined && field('name', (common) => html`<input ${common} dir="auto" aria-required="true" />`)}
      ${group('icon', iconPicker)}
      ${colour !== undefined && field('colour', (common) => html`<input ${common} type="color" />`, words.editColourHint)}
      ${links}
      ${field('social', (common) => html`<textarea ${common} ${AS_TYPED} class="short"></textarea>`, words.editSocialHint)}
      ${field('footer', (common) => html`<textarea ${common} class="short" dir="auto" maxlength="${MAX_FOOTER_LENGTH}"></textarea>`, words.editFooterHint)}
      ${group('menu', html`<ol class="menu-order" tabindex="-1"></ol>`)}
      <div class="form-trouble" tabindex="-1" role="alert"></div>
      <div class="thumb-bar"><button class="button">${words.editSave}</button></div>
    </form>`;
}

export function menuOrderView(entries: MenuEntry[]): Content {
  return entries.map(({ value, label }, index) => {
    // A disabled button would lose the focus when its item reaches an end.
    const button = (action: 'up' | 'down', name: string, isAtEnd: boolean): Html =>
      html`<button
        class="round"
        type="button"
        id="${action}-${encodeURIComponent(value)}"
        data-action="${action}"
        data-value="${value}"
        aria-label="${name}"
        aria-disabled="${String(isAtEnd)}"
      >
        ${editorIcon(action)}
      </button>`;
    return html`<li>
      <span dir="auto">${label}</span>
      ${button('up', words.editMoveUp({ name: label }), index === 0)}
      ${button('down', words.editMoveDown({ name: label }), index === entries.length - 1)}
    </li>`;
  });
}
