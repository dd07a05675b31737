import PhotoSwipe from 'photoswipe';
import type { SlideData } from 'photoswipe';
import { formatNumber } from '../../words/intl/formats';
import * as words from '../../words/words';
import { pushHistoryState } from '../history';

function toSlide(link: HTMLAnchorElement, hasAvif: boolean): SlideData {
  const image = [...link.querySelectorAll('img')].at(-1);
  return {
    src: hasAvif ? link.dataset.large : link.href,
    width: Number(link.dataset.width),
    height: Number(link.dataset.height),
    alt: image?.alt,
    msrc: image?.currentSrc,
  };
}

/** Shows the page's photos full screen. It takes a step in the history, so that Back closes it. */
export function openViewer(opener: HTMLAnchorElement): void {
  // A second tap may have come while this part was loading.
  if (document.querySelector('.pswp')) return;
  for (const clip of document.querySelectorAll('video')) clip.pause();
  const links = [...document.querySelectorAll<HTMLAnchorElement>('[data-large]')];
  const hasAvif = !opener.querySelector('img')?.currentSrc.includes('.jpg');
  // PhotoSwipe only runs from left to right, so a right-to-left site reverses the slides.
  const isReversed = document.dir === 'rtl';
  const slides = isReversed ? [...links].reverse() : links;
  const viewer = new PhotoSwipe({
    dataSource: slides.map((link) => toSlide(link, hasAvif)),
    index: slides.indexOf(opener),
    // It opens at once, since PhotoSwipe would ignore Escape and Back while it animated.
    showHideAnimationType: 'fade',
    showAnimationDuration: 0,
    hideAnimationDuration: 180,
    bgOpacity: 1,
    // Even a photo that fits the screen can be looked at closer.
    secondaryZoomLevel: ({ fit }) => Math.max(fit * 2, 1),
    closeTitle: words.closeViewer,
    zoomTitle: words.zoom,
    arrowPrevTitle: isReversed ? words.nextPhoto : words.previousPhoto,
    arrowNextTitle: isReversed ? words.previousPhoto : words.nextPhoto,
    counter: false,
    errorMsg: words.photoFailed,
  });
  const behind = [...document.querySelectorAll('body > :not([inert])')];
  let ownsStep = true;
  const closeOnBack = (): void => {
    ownsStep = false;
    viewer.close();
  };

  viewer.on('uiRegister', () =>
    viewer.ui?.registerElement({
      name: 'place',
      className: 'pswp__counter',
      order: 5,
      onInit: (counter) =>
        viewer.on('change', () => {
          const place = links.indexOf(slides[viewer.currIndex]!) + 1;
          counter.innerText = [place, links.length].map(formatNumber).join(' / ');
        }),
    }),
  );
  viewer.on('afterInit', () => {
    viewer.element?.setAttribute('aria-label', words.viewer);
    viewer.element?.setAttribute('aria-modal', 'true');
    // PhotoSwipe's own descriptions are in English.
    for (const part of viewer.element?.querySelectorAll('[aria-roledescription]') ?? [])
      part.removeAttribute('aria-roledescription');
    for (const element of behind) element.toggleAttribute('inert', true);
    viewer.element?.focus();
  });
  viewer.on('close', () => {
    removeEventListener('popstate', closeOnBack);
    if (ownsStep) history.back();
  });
  viewer.on('destroy', () => {
    for (const element of behind) element.removeAttribute('inert');
    opener.focus({ preventScroll: true });
  });

  pushHistoryState();
  addEventListener('popstate', closeOnBack);
  viewer.init();
}
