import { html, type Html } from './html';

/** Outlines on a grid of 24. */
const OUTLINES = {
  paw: 'M12 12c-2.2 0-3 1.8-4.3 3.2C6.6 16.3 6 17 6 18.2 6 19.7 7.1 20.5 8.4 20.5c1.4 0 2.2-.7 3.6-.7s2.2.7 3.6.7c1.3 0 2.4-.8 2.4-2.3 0-1.2-.6-1.9-1.7-3C15 13.8 14.2 12 12 12ZM8.9 3.7a1.7 2.4 0 1 0 .01 0ZM15.1 3.7a1.7 2.4 0 1 0 .01 0ZM4 9a1.5 2 0 1 0 .01 0ZM20 9a1.5 2 0 1 0 .01 0Z',
  heart:
    'M12 20.3C6.5 16.6 3 13.2 3 9.2a4.7 4.7 0 0 1 9-1.9 4.7 4.7 0 0 1 9 1.9c0 4-3.5 7.4-9 11.1Z',
  search: 'M10.5 4a6.5 6.5 0 1 0 .01 0ZM15.3 15.3l5 5',
  filters: 'M4 7h16M7 12h10M10 17h4',
  share: 'M12 14.5v-11M8.3 7 12 3.3 15.7 7M7.5 10.5H5V20.5h14v-10h-2.5',
  save: 'M12 3.5v11M7.5 10.3l4.5 4.5 4.5-4.5M4.5 16.5v3.5h15v-3.5',
  back: 'M14.5 5l-7 7 7 7',
  bell: 'M4.5 17.5C6 16 6.3 14 6.3 10a5.7 5.7 0 0 1 11.4 0c0 4 .3 6 1.8 7.5ZM10.3 20.8h3.4',
  mail: 'M3.5 5.5h17v13h-17ZM4 6.5l8 6.5 8-6.5',
  gift: 'M3.5 8.5h17v4h-17ZM5.5 12.5v8h13v-8M12 8.5v12M12 8.5C11 2 5.5 4 8.5 8.5M12 8.5C13 2 18.5 4 15.5 8.5',
  book: 'M12 6.5C10 5 7 4.5 3.5 4.8v13.5C7 18 10 18.5 12 20c2-1.5 5-2 8.5-1.7V4.8C17 4.5 14 5 12 6.5ZM12 6.5V20',
  calendar: 'M4 5.5h16v15H4ZM4 10.5h16M8.5 3v4M15.5 3v4',
  info: 'M12 3.2a8.8 8.8 0 1 0 .01 0ZM12 11.5v5M12 7.8v.2',
  more: 'M5 11a1 1 0 1 0 .01 0ZM12 11a1 1 0 1 0 .01 0ZM19 11a1 1 0 1 0 .01 0Z',
  yes: 'M5 12.5l4.5 4.5L19 7.5',
  no: 'M6.5 6.5l11 11M17.5 6.5l-11 11',
  unknown: 'M8 8.5a4 4 0 1 1 6.2 3.3C12.8 12.8 12 13.3 12 15M12 19.5v.01',
  play: 'M7 4.5v15L19.5 12Z',
  home: 'M3 11.5 12 3.5l9 8M5.5 9.5v11h13v-11M10 20.5v-6h4v6',
};

export type IconName = keyof typeof OUTLINES;

export function iconSprite(): Html {
  const symbols = Object.entries(OUTLINES).map(
    ([name, outline]) =>
      html`<symbol id="icon-${name}" viewBox="0 0 24 24"><path d="${outline}" /></symbol>`,
  );
  return html`<svg class="sprite" width="0" height="0" aria-hidden="true">${symbols}</svg>`;
}

/** Points into the sprite that every page carries. */
export function icon(name: IconName): Html {
  return html`<svg class="icon" aria-hidden="true"><use href="#icon-${name}" /></svg>`;
}
