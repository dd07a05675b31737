// Reads the settings that the editor offers from a snapshot, and applies a change to them. It
// brings a parser of HTML and one of CSS, so it is loaded only when it is needed.

import { folderPath } from '../../../catalog/addresses';
import { toLink } from '../../../catalog/links';
import { Problem } from '../../../report';
import { lettersAt } from '../../boxes';
import { pageAddress, siteLinks, socialLinks } from '../../linkSettings';
import {
  frameWithoutText,
  halfRenamedWarning,
  readName,
  renamedNames,
  renameFrame,
  renameInMarkdown,
  type Names,
} from '../../siteName';
import {
  Blocked,
  SETTING_NAMES,
  type ResolveConflict,
  type SettingName,
  type SettingsChange,
  type SettingValues,
} from '../changes';
import { editText, readJson, readText, withSetting } from '../settingsFile';
import {
  FRAME_FILE,
  gitSha,
  ICON_FILES,
  MANIFEST_FILE,
  PAGES,
  SETTINGS_FILE,
  STYLES_FILE,
  withContent,
  withFiles,
  type Snapshot,
} from '../snapshot';
import { colourOf, withColour } from './colours';

/** The limits of dogville.schema.json. */
export const MAX_FOOTER_LENGTH = 2000;
export const MAX_MENU_ITEMS = 24;

export const LINK_SETTINGS = ['contact', 'donate', 'apply', 'foster'] as const;
type LinkSetting = (typeof LINK_SETTINGS)[number];

/**
 * dogville.json's menu has the addresses of these links. The editor's has their names, so that an
 * item keeps its place when its link changes.
 */
export const MENU_LINKS = ['contact', 'donate'] as const;

interface Written {
  url?: string;
  links?: Partial<Record<LinkSetting, string>> & { social?: string[] };
  footer?: string;
  menu?: string[];
}

const writtenIn = (snapshot: Snapshot): Written => readJson(snapshot, SETTINGS_FILE) ?? {};
const linesOf = (text: string): string[] => [...new Set(text.split('\n').filter(Boolean))];

function refuse(setting: string): never {
  throw new Blocked({ kind: 'bad-setting', setting });
}

/** Runs one of the build's own checks, and refuses the setting if a build would stop. */
function checked<Value>(setting: SettingName, check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    if (error instanceof Problem) refuse(setting);
    throw error;
  }
}

function menuOf({ menu = [], links = {}, url }: Written): string {
  const comparable = (text = ''): string =>
    folderPath(pageAddress(text, url) ?? toLink(text) ?? text);
  const named = (address: string): string =>
    MENU_LINKS.find((link) => comparable(links[link]) === comparable(address)) ?? address;
  return menu.map(named).join('\n');
}

function withMenu(snapshot: Snapshot, menu: string): Promise<Snapshot> | Snapshot {
  const { links = {}, menu: before = [] } = writtenIn(snapshot);
  const addresses = linesOf(menu).map((item) => {
    const link = MENU_LINKS.find((name) => name === item);
    return link ? (links[link] ?? '') : item;
  });
  const items = linesOf(addresses.join('\n'));
  if (items.length > MAX_MENU_ITEMS) refuse('menu');
  return items.join() === before.join() ? snapshot : withSetting(snapshot, ['menu'], items);
}

/**
 * The settings as they stand. The name is missing if the site has no manifest of its own, and the
 * colour if its stylesheet is not one that `withColour` can change. Those are then not offered.
 */
export function readSettingValues(snapshot: Snapshot): SettingValues {
  const written = writtenIn(snapshot);
  const { links = {}, footer = '' } = written;
  const icons = ICON_FILES.flatMap((icon) => snapshot.files.filter(({ path }) => path === icon));
  return {
    name: readJson<Names>(snapshot, MANIFEST_FILE)?.name,
    icon: icons[0]?.sha ?? '',
    colour: colourOf(readText(snapshot, STYLES_FILE) ?? ''),
    ...Object.fromEntries(LINK_SETTINGS.map((link) => [link, links[link] ?? ''])),
    social: links.social?.join('\n') ?? '',
    footer,
    menu: menuOf(written),
  };
}

async function withName(before: Snapshot, typed: string): Promise<Snapshot> {
  const name = checked('name', () => readName(typed));
  const old = readJson<Names>(before, MANIFEST_FILE) ?? refuse('name');
  const names = renamedNames(old, name);
  let snapshot = before;
  for (const [member, text] of Object.entries(names))
    if (text !== undefined) snapshot = await withSetting(snapshot, [member], text, MANIFEST_FILE);
  snapshot = await editText(snapshot, FRAME_FILE, (source) =>
    renameFrame(source, { name, oldName: old.name }),
  );
  // `init` also writes the name into the front page's heading.
  snapshot = await editText(snapshot, `${PAGES}index.md`, (source) =>
    source.replace(/^# .*/m, (heading) => renameInMarkdown(heading, old.name, name)),
  );
  const warningOf = (manifest: Names, files: Snapshot): string | undefined =>
    halfRenamedWarning(manifest, readText(files, FRAME_FILE) ?? '');
  if (warningOf(names, snapshot) && !warningOf(old, before)) refuse('name');
  return snapshot;
}

async function withSiteColour(before: Snapshot, colour: string): Promise<Snapshot> {
  const css = withColour(readText(before, STYLES_FILE) ?? '', colour) ?? refuse('colour');
  const snapshot = await editText(before, STYLES_FILE, () => css);
  const hasManifest = readJson(snapshot, MANIFEST_FILE);
  return hasManifest ? withSetting(snapshot, ['theme_color'], colour, MANIFEST_FILE) : snapshot;
}

async function withIcon(snapshot: Snapshot, sha: string, base64 = ''): Promise<Snapshot> {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const isWholePng =
    lettersAt(bytes, 0) === '\x89PNG' && lettersAt(bytes, bytes.length - 8) === 'IEND';
  if (!isWholePng || (await gitSha(bytes)) !== sha) refuse('icon');
  // A build prefers the SVG, so that has to go.
  const [svg, png] = ICON_FILES;
  return withContent(withFiles(snapshot, [], [svg]), png, bytes);
}

async function withLink(snapshot: Snapshot, link: LinkSetting, text: string): Promise<Snapshot> {
  const written = writtenIn(snapshot);
  checked(link, () => siteLinks({ [link]: text }, written.url?.trim() || undefined));
  return withMenu(await withSetting(snapshot, ['links', link], text), menuOf(written));
}

function withValue(
  snapshot: Snapshot,
  setting: SettingName,
  value: string,
  { iconPng }: SettingsChange,
): Promise<Snapshot> | Snapshot {
  switch (setting) {
    case 'name':
      return withName(snapshot, value);
    case 'icon':
      return withIcon(snapshot, value, iconPng);
    case 'colour':
      return withSiteColour(snapshot, value);
    case 'social':
      checked(setting, () => socialLinks(linesOf(value)));
      return withSetting(snapshot, ['links', 'social'], linesOf(value));
    case 'footer':
      if (value.length > MAX_FOOTER_LENGTH) refuse(setting);
      return withSetting(snapshot, ['footer'], value);
    case 'menu':
      return withMenu(snapshot, value);
    default:
      return withLink(snapshot, setting, value);
  }
}

/** Applies the change setting by setting, and asks only about those that someone else changed too. */
export async function editSettings(
  before: Snapshot,
  change: SettingsChange,
  keepsMine: ResolveConflict,
): Promise<Snapshot> {
  for (const setting of Object.keys(change.settings))
    if (!SETTING_NAMES.some((offered) => offered === setting)) refuse(setting);
  const current = readSettingValues(before);
  let snapshot = before;
  for (const setting of SETTING_NAMES) {
    const [edit, theirs = ''] = [change.settings[setting], current[setting]];
    if (!edit || edit.to === theirs) continue;
    if (edit.from === theirs || keepsMine({ kind: 'setting', setting, mine: edit.to, theirs }))
      snapshot = await withValue(snapshot, setting, edit.to, change);
  }
  return snapshot;
}

/** All that the settings' files hold beside the settings that the editor offers, by file. */
function unofferedParts(snapshot: Snapshot): Record<string, string | undefined> {
  const without = (object: object | undefined, keys: readonly string[]): string =>
    JSON.stringify(Object.entries(object ?? {}).filter(([key]) => !keys.includes(key)));
  const written = writtenIn(snapshot);
  const styles = readText(snapshot, STYLES_FILE);
  return {
    [SETTINGS_FILE]:
      without(written, ['links', 'footer', 'menu']) +
      without(written.links, [...LINK_SETTINGS, 'social']),
    [MANIFEST_FILE]: without(readJson(snapshot, MANIFEST_FILE), [
      'name',
      'short_name',
      'description',
      'theme_color',
    ]),
    [FRAME_FILE]: frameWithoutText(readText(snapshot, FRAME_FILE) ?? ''),
    // Two stylesheets that differ only in colour are the same once both have one colour.
    [STYLES_FILE]: styles && (withColour(styles, '#000000') ?? styles),
  };
}

/** Refuses a whole file's replacement if that changes a setting that the editor does not offer. */
export function checkOnlyOffered(before: Snapshot, after: Snapshot, path: string): void {
  const isUnreadable =
    path.endsWith('.json') && readText(after, path) !== undefined && !readJson(after, path);
  if (isUnreadable || unofferedParts(before)[path] !== unofferedParts(after)[path])
    throw new Blocked({ kind: 'owners-setting', file: path });
}
