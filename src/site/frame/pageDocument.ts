import type { Catalog } from '../../catalog/types';
import { hasEmbed } from '../../views/blocks/embedBlock';
import { embedView } from '../../views/fair/embedView';
import { bodyStartView, footerView, headerView, headView } from '../../views/frame';
import { html, trusted, type Html } from '../../views/html';
import type { Page } from '../../views/page';
import { SITE_INFO_ID, type SiteInfo } from '../../views/siteInfo';
import { isRightToLeft } from '../../words/intl/direction';
import * as words from '../../words/words';
import type { Site } from '../site';
import type { Frame } from './frame';
import { APPLE_ICON, FAVICON } from './icons';

/**
 * The tags that make the site installable. The tab shares the header's icon, to save a download.
 */
function installTags({ base, manifest }: Site, iconUrl: string): Html {
  return html`<link rel="manifest" href="${base}manifest.json" />
    <link rel="icon" href="${iconUrl}" />
    <link rel="apple-touch-icon" href="${base}${APPLE_ICON.path}" />
    ${manifest.theme_color && html`<meta name="theme-color" content="${manifest.theme_color}" />`}
    <meta name="mobile-web-app-capable" content="yes" />
    <meta name="apple-mobile-web-app-capable" content="yes" />
    <meta name="apple-mobile-web-app-status-bar-style" content="default" />
    <meta name="apple-mobile-web-app-title" content="${manifest.short_name ?? manifest.name}" />`;
}

function siteInfoScript(info: SiteInfo): Html {
  const json = JSON.stringify({ ...info, articles: undefined }).replaceAll('<', '\\u003c');
  return trusted(`<script type="application/json" id="${SITE_INFO_ID}">${json}</script>`);
}

/**
 * Returns a function that puts a page into the frame. The parts that all pages share render once.
 */
export function pageWriter(
  site: Site,
  frame: Frame,
  info: SiteInfo,
  urls: { app: string; icon: string },
  smallPrint?: Html,
): (page: Page) => string {
  const sharedHead = html`${installTags(site, urls.icon)}
    <script type="module" src="${urls.app}"></script>`;
  const shared = {
    bodyStart: bodyStartView(),
    header: headerView(info, site.settings.menu),
    footer: footerView(info, site.settings.social, smallPrint),
    bodyEnd: siteInfoScript(info),
  };
  const forEmbeds = html`<link rel="stylesheet" href="${info.parts.frameStyles}" />
    <script type="module" src="${info.parts.frames}"></script>`;
  return (page) => {
    const head = html`${headView(info, page)}${page.head}${sharedHead}${hasEmbed(page.body) && forEmbeds}`;
    return frame.fill({ ...shared, head, main: page.body });
  };
}

/**
 * The page at `/embed/`, which does not use the owner's frame. Its links open a new tab, since site
 * builders embed it in a sandboxed iframe that may not navigate the outer page.
 */
export function embedDocument(site: SiteInfo, catalog: Catalog, stylesUrl: string): string {
  return html`<!doctype html>
    <html class="embedded" lang="${site.lang}" dir="${isRightToLeft(site.lang) ? 'rtl' : 'ltr'}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>${words.embedTitle({ site: site.name })}</title>
        <base target="_blank" />
        <link rel="icon" href="${site.base + FAVICON.path}" />
        <link rel="stylesheet" href="${stylesUrl}" />
        <script type="module" src="${site.parts.embed}"></script>
      </head>
      <body>
        ${embedView(site, catalog)}${siteInfoScript(site)}
      </body>
    </html>`.markup;
}
