import { pageTagsView, type Page } from '../../views/page';
import type { SiteInfo } from '../../views/siteInfo';
import { hideEmptyAgeGroups, paintAges } from '../ages';
import { paintConnection } from '../offline/connection';

/** Replaces the title, the head's tags and `<main>` with those of `page`. */
export function drawPage(site: SiteInfo, page: Page): void {
  document.title = page.title;
  for (const tag of document.head.querySelectorAll('[data-page]')) tag.remove();
  document.head.insertAdjacentHTML('beforeend', pageTagsView(site, page).markup);
  document.querySelector('main')!.innerHTML = page.body.markup;
  paintAges();
  hideEmptyAgeGroups();
  paintConnection();
}

/** Focuses `target`, or else the page's heading, so that a screen reader says where one now is. */
export function focusPage(target?: HTMLElement | null): void {
  if (!target) {
    target = document.querySelector<HTMLElement>('main h2') ?? document.querySelector('main')!;
    target.tabIndex = -1;
  }
  target.focus({ preventScroll: true });
}
