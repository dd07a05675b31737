// The menu and the addresses that the site will have once the waiting changes are published. The
// settings' form offers and accepts only these, so that a build finds nothing to warn of.

import { CARDS_PATH, dogPath, DOGS_PATH, dogsAddress, folderPath } from '../../catalog/addresses';
import { decoded, toLink } from '../../catalog/links';
import { EVENTS_PATH } from '../../catalog/posts';
import type { SettingName, SettingsChange, SettingValues } from '../../records/edit/changes';
import { LINK_SETTINGS, MENU_LINKS } from '../../records/edit/settings/editSettings';
import { isPagePath } from '../../records/edit/snapshot';
import { pageAddress } from '../../records/linkSettings';
import type { Article, ArticleFinding, InnerLink } from '../../views/article/article';
import { isDraft } from '../../views/article/frontMatter';
import { deadLinkFinder } from '../../views/article/links';
import { refusalOf } from '../../views/article/refusal';
import { renderArticle, renderSmallPrint } from '../../views/article/renderArticle';
import { ALL_PAGES_PATH, arrangeMenu, type MenuItem } from '../../views/frame/menuItems';
import type { SiteInfo } from '../../views/siteInfo';
import { pageName } from '../say/pageText';
import { describePageFinding } from '../pages/describePageFinding';
import type { Session } from '../session/session';

/** The pages that a build would publish. */
export function shownPages({ info, state }: Session): Article[] {
  const pages = info.hasPages ? state.view!.pages : [];
  return pages
    .filter(({ path, text }) => isPagePath(path) && !refusalOf(text) && !isDraft(text))
    .map(({ path, text }) =>
      renderArticle(pageName(path), text, { ...info.site, picture: () => undefined }),
    );
}

export interface MenuEntry {
  /** What stands for it in the `menu` setting. */
  value: string;
  label: string;
}

/** The menu's items in the order that these settings give them. */
export function menuEntries(live: SiteInfo, pages: Article[], values: SettingValues): MenuEntry[] {
  const { base, url, articles = [] } = live;
  const addressOf = (text = ''): string | undefined => pageAddress(text, url) ?? toLink(text);
  const site = {
    ...live,
    links: { contact: addressOf(values.contact), donate: addressOf(values.donate) },
    hasFrontPage: pages.some(({ path }) => path === ''),
    articles: [
      ...pages.filter(({ path }) => path !== ''),
      ...articles.filter(({ path }) => path === EVENTS_PATH),
    ],
  };
  const linkNamed = (text: string): (typeof MENU_LINKS)[number] | undefined =>
    MENU_LINKS.find((link) => link === text);
  const order = (values.menu ?? '').split('\n').flatMap((item) => {
    const link = linkNamed(item);
    return (link ? site.links[link] : addressOf(item)) ?? [];
  });
  // Without the base, an address stays right when the site moves.
  const written = ({ address, role }: MenuItem): string => {
    // The grid is named as /dogs/, which stays right when the site gains a front page.
    const isGrid = role === 'dogs' || role === 'favourites';
    const path = isGrid
      ? DOGS_PATH + address.slice(dogsAddress(site).length)
      : address.slice(base.length);
    return `/${path}`.startsWith(base) ? base + path : `/${path}`;
  };
  return arrangeMenu(site, order)
    .items.filter(({ address }) => address !== base + ALL_PAGES_PATH)
    .map((item) => ({ label: item.label, value: linkNamed(item.role) ?? written(item) }));
}

/** The editor cannot see `public/`, so it asks the live site. With no answer, the file is not trusted to exist. */
async function isOnLiveSite(base: string, path: string): Promise<boolean> {
  const answer = await fetch(base + encodeURI(path), { method: 'HEAD' }).catch(() => undefined);
  return !!answer?.ok;
}

async function deadAmong(
  { info, state }: Session,
  pages: Article[],
  links: InnerLink[],
): Promise<ArticleFinding[]> {
  const dogs = state.view!.dogs.filter(({ state, leftOut }) => state !== 'hidden' && !leftOut);
  const inMenu = menuEntries(info.site, pages, {}).map(({ value }) => value.slice(1));
  const known = [
    '',
    DOGS_PATH,
    CARDS_PATH,
    ...inMenu,
    ...dogs.map(({ id }) => decoded(dogPath(id))),
  ];
  const found = new Set<string>();
  for (const { path } of links)
    if (known.includes(folderPath(path)) || (await isOnLiveSite(info.site.base, path)))
      found.add(path);
  return deadLinkFinder(pages, (path) => found.has(path))(links);
}

/** What a build would warn of in the links and the footer that this change sets. */
export async function checkAddresses(
  session: Session,
  pages: Article[],
  { settings }: SettingsChange,
): Promise<[setting: SettingName, text: string][]> {
  const { base, url } = session.info.site;
  const innerLinksOf = (text = ''): InnerLink[] => {
    const path = pageAddress(text, url)
      ?.slice(base.length)
      .replace(/[?#].*/, '');
    const isOnePage = path !== undefined && !decoded(path).includes('{');
    return isOnePage ? [{ path: decoded(path), target: text, line: 1 }] : [];
  };
  const written = [
    ...LINK_SETTINGS.map((setting) => ({
      setting,
      links: innerLinksOf(settings[setting]?.to),
      findings: [],
    })),
    { setting: 'footer' as const, ...renderSmallPrint(settings.footer?.to ?? '', { base, url }) },
  ];
  const remarks: [SettingName, string][] = [];
  for (const { setting, links, findings } of written) {
    for (const finding of [...findings, ...(await deadAmong(session, pages, links))])
      remarks.push([setting, describePageFinding(finding)]);
  }
  return remarks;
}
