// The settings that fill the frame and can only be checked against a build: `footer`, `menu` and the
// links that name a page.
import { decoded } from '../../catalog/links';
import type { Report } from '../../report';
import type { Article, ArticleFinding, InnerLink } from '../../views/article/article';
import { unknownMenuAddresses } from '../../views/frame/menuItems';
import type { SiteInfo } from '../../views/siteInfo';
import { warnOfFindings } from '../markdownFiles';
import type { Site } from '../site';

const FOOTER_SETTING = 'dogville.json: "footer"';

export async function readFooter(
  { base, settings }: Site,
  report: Report,
): Promise<Pick<Article, 'body' | 'links'> | undefined> {
  if (!settings.footer) return undefined;
  const { renderSmallPrint } = await import('../../views/article/renderArticle');
  const footer = renderSmallPrint(settings.footer, { base, url: settings.url });
  warnOfFindings(FOOTER_SETTING, footer.findings, report);
  return footer;
}

interface LinkCheck {
  footerLinks: InnerLink[];
  deadAmong: (links: InnerLink[]) => ArticleFinding[];
  report: Report;
}

/** Warns of each address in these settings that leads nowhere. */
export function checkFrameLinks(
  { base, settings }: Site,
  info: SiteInfo,
  { footerLinks, deadAmong, report }: LinkCheck,
): void {
  warnOfFindings(FOOTER_SETTING, deadAmong(footerLinks), report);
  for (const address of unknownMenuAddresses(info, settings.menu ?? [])) {
    report.warn(
      `dogville.json: "menu" has ${address}, which is not in the menu. Name a published page, such as /about/, or /dogs/.`,
    );
  }
  for (const [key, target] of Object.entries(settings.links)) {
    const path = decoded(target.slice(base.length).replace(/[?#].*/, ''));
    const isOnePage = target.startsWith(base) && !path.includes('{');
    if (isOnePage && deadAmong([{ path, target, line: 1 }]).length > 0)
      report.warn(`dogville.json: "links.${key}" is ${target}, and no such page is published.`);
  }
}
