import fs from 'node:fs';
import path from 'node:path';
import { columnKey } from '../../catalog/fields';
import { toLink, typedPhoneNumber } from '../../catalog/links';
import type { GitHubPlace } from '../../editor/protocol';
import { mistake, pageAddress, siteLinks, socialLinks } from '../../records/linkSettings';
import { withStatesInLowerCase } from '../../records/settings';
import { PACKAGE_FOLDER, type NewsSettings, type Settings } from '../site';
import { checkColumns } from './checkColumns';
import { readJsonFile } from './readOwnerFile';

type EditorSetting = Partial<GitHubPlace> & { repository: string };

const REPOSITORY = /^[\w-]+\/(?!\.\.?$)[\w.-]+$/;
/** What `git check-ref-format` refuses. */
const BAD_BRANCH = /^$|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|^[-/]|[./]$/u;
const LOOPBACK = /^(localhost|127(\.\d+){3})$/;

function apiAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isSafe =
    url?.protocol === 'https:' || (url?.protocol === 'http:' && LOOPBACK.test(url.hostname));
  // The host name goes into the editor's Content-Security-Policy, where `;` and `*` have a meaning.
  if (
    !url ||
    !isSafe ||
    !/^[\w.-]+$/.test(url.hostname) ||
    url.username ||
    url.search ||
    url.hash
  ) {
    throw mistake(
      'editor.api',
      'must be an https address, such as https://api.github.com, or an http one on 127.0.0.1 or localhost. Tokens are sent there.',
    );
  }
  return url.origin + url.pathname.replace(/\/+$/, '');
}

function editorSetting(written: EditorSetting): GitHubPlace {
  const { repository, branch = 'main', api = 'https://api.github.com' } = written;
  if (!REPOSITORY.test(repository))
    throw mistake(
      'editor.repository',
      'must be the owner and the name on GitHub, such as our-rescue/dogs.',
    );
  if (BAD_BRANCH.test(branch))
    throw mistake('editor.branch', "must be a branch's name, such as main.");
  return { repository, branch, api: apiAddress(api) };
}

type Written = Partial<Omit<Settings, 'news' | 'editor' | 'links'>> & {
  moreFacts?: string[];
  links?: Settings['links'] & { social?: string[] };
  news?: boolean | NewsSettings;
  editor?: EditorSetting;
};

function siteUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash || url.username) {
    throw mistake(
      'url',
      'must be the whole address of the home page, such as https://example.org/dogs/.',
    );
  }
  return url.origin + `${url.pathname.replace(/\/index\.html$/, '')}/`.replace(/\/+/g, '/');
}

/** A `tel:` link has no spaces, so paper needs each number as it was typed. */
function phoneNumbersIn(written: Settings['links']): Settings['phoneNumbers'] {
  const numbers = Object.values(written).flatMap((text): [string, string][] => {
    const [link, number] = [toLink(text), typedPhoneNumber(text)];
    return link && number ? [[link, number]] : [];
  });
  return numbers.length > 0 ? Object.fromEntries(numbers) : undefined;
}

function currencyCode(text: string): string {
  const code = text.trim().toUpperCase();
  if (!Intl.supportedValuesOf('currency').includes(code))
    throw mistake('currency', 'must be the three letters of a currency, such as USD, EUR or GBP.');
  return code;
}

/** Reads and checks `dogville.json`, and fills in the defaults. The file is optional. */
export function readSettings(folder: string): Settings {
  const file = path.join(folder, 'dogville.json');
  const schema = readJsonFile<{ properties: { facts: { default: string[] } } }>(
    path.join(PACKAGE_FOLDER, 'dogville.schema.json'),
    {},
  );
  const written = fs.existsSync(file)
    ? readJsonFile<Written>(file, schema, withStatesInLowerCase)
    : {};
  const { social, ...links } = written.links ?? {};
  const url = written.url?.trim() ? siteUrl(written.url) : undefined;
  const { menu, routes = [], news, retireWorker = false } = written;
  for (const [index, route] of routes.entries()) {
    if (!/^\/(?!\/)[^*?#]*$/.test(route.path)) {
      throw mistake(
        `routes[${index}].path`,
        'must be a plain path such as /api/weather. It covers all below it, so it needs no *.',
      );
    }
  }
  const listed = written.facts ?? schema.properties.facts.default;
  const added = (written.moreFacts ?? []).filter(
    (fact) => !listed.map(columnKey).includes(columnKey(fact)),
  );
  const facts = [...listed, ...added].map((fact) => fact.trim());
  checkColumns(written.columns ?? {}, facts);
  return {
    url,
    links: siteLinks(links, url),
    phoneNumbers: phoneNumbersIn(links),
    social: social?.length ? socialLinks(social) : undefined,
    menu: menu?.map((address) => pageAddress(address, url) ?? toLink(address) ?? address),
    footer: written.footer?.trim() || undefined,
    facts,
    areFactsChosen: Boolean(written.facts),
    currency: written.currency ? currencyCode(written.currency) : undefined,
    columns: written.columns,
    statuses: written.statuses,
    onlyListed: written.onlyListed,
    words: written.words,
    photoText: written.photoText,
    video: written.video,
    adoptedInFull: written.adoptedInFull,
    routes,
    news: news === true ? {} : news || undefined,
    pages: written.pages ?? true,
    posts: written.posts ?? true,
    retireWorker,
    editor: written.editor && editorSetting(written.editor),
  };
}
