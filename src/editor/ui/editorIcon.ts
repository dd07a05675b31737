import { html, type Html } from '../../views/html';

/**
 * SVG paths on a 24 by 24 grid. They are kept out of the site's sprite, which every visitor
 * downloads.
 */
const OUTLINES = {
  add: 'M12 5v14M5 12h14',
  camera: 'M3.5 7.5h4l1.5-2.5h6l1.5 2.5h4v12h-17ZM12 9.7a3.5 3.5 0 1 0 .01 0Z',
  picture: 'M3.5 4.5h17v15h-17ZM3.5 16l5-5 5 5 2.5-2.5 4.5 4.5M15.5 8a1 1 0 1 0 .01 0Z',
  first: 'M12 3.5l2.6 5.6 6 .7-4.4 4.2 1.2 6-5.4-3-5.4 3 1.2-6L3.4 9.8l6-.7Z',
  earlier: 'M19 12H5M11 6l-6 6 6 6',
  later: 'M5 12h14M13 6l6 6-6 6',
  up: 'M12 19V5M6 11l6-6 6 6',
  down: 'M12 5v14M6 13l6 6 6-6',
  remove: 'M4.5 7h15M9.5 7V4h5v3M6.5 7l1 13h9l1-13',
  done: 'M5 12.5l4.5 4.5L19 7.5',
  warning: 'M12 4l9 16H3ZM12 10v4.5M12 17.2v.1',
  waiting: 'M12 3.5a8.5 8.5 0 1 0 .01 0ZM12 7.5V12l3 2',
  page: 'M6 3.5h8l4 4v13H6ZM9 12h6M9 16h6',
  history: 'M4.2 13a8 8 0 1 0 1.3-5.5L3.5 9.5M3.5 4.5v5h5M12 8v4.5l3 1.8',
  phone: 'M7 3h10v18H7ZM11 17.7h2',
};

export type EditorIconName = keyof typeof OUTLINES;

export function editorIcon(name: EditorIconName): Html {
  return html`<svg class="icon icon-${name}" viewBox="0 0 24 24" aria-hidden="true">
    <path d="${OUTLINES[name]}" />
  </svg>`;
}
