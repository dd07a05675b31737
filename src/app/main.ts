import { SITE_INFO_ID, type SiteInfo } from '../views/siteInfo';
import { startClips } from './dogPage';
import { startOffline } from './offline/startOffline';
import { startApp } from './startApp';

const site = JSON.parse(document.getElementById(SITE_INFO_ID)!.textContent) as SiteInfo;
const app = startApp(site);
if (VIDEO) startClips();

// In a task of its own, so that a cheap phone can paint or take a tap in between.
setTimeout(() => startOffline(app));

if (NEWS && document.getElementById('news')) {
  import(site.parts.news!).then(
    (part: { startNews(site: SiteInfo): unknown }) => part.startNews(site),
    // If the part fails to load, the page stays as it is without JavaScript.
    () => undefined,
  );
}
