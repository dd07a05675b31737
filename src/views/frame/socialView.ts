import { html, type Html } from '../html';

/** Outlines on a grid of 24, like those of `icon.ts`. A page carries only the ones that it shows. */
const NETWORKS: [hosts: RegExp, name: string, outline: string][] = [
  [
    /^(facebook\.com|fb\.com|fb\.me)$/,
    'Facebook',
    'M12 3a9 9 0 1 0 .01 0ZM12 21V11c0-2.2 1.1-3.2 3.3-3.2M9 13.2h6',
  ],
  [
    /^instagram\.com$/,
    'Instagram',
    'M8.5 3.5h7a5 5 0 0 1 5 5v7a5 5 0 0 1-5 5h-7a5 5 0 0 1-5-5v-7a5 5 0 0 1 5-5ZM12 8.3a3.7 3.7 0 1 0 .01 0ZM16.9 7.1v.01',
  ],
  [
    /^(youtube\.com|youtu\.be)$/,
    'YouTube',
    'M6.5 5h11a4 4 0 0 1 4 4v6a4 4 0 0 1-4 4h-11a4 4 0 0 1-4-4V9a4 4 0 0 1 4-4ZM10.2 9.3v5.4l4.6-2.7Z',
  ],
  [/^tiktok\.com$/, 'TikTok', 'M9.8 11.7a4.4 4.4 0 1 0 4.4 4.4V3.5c.4 2.9 2.2 4.7 5.3 5'],
  [/^(x|twitter)\.com$/, 'X', 'M4 4h4.3L20 20h-4.3ZM19 4l-5.7 6.6M5 20l5.7-6.6'],
  [
    /^bsky\.app$/,
    'Bluesky',
    'M12 11.5C10 7.5 6.5 4.5 3.5 4.5c-.5 5 0 8.5 4.5 9-3.5 1.5-2.5 4.5 0 6 2 .5 3.3-1.5 4-4 .7 2.5 2 4.5 4 4 2.5-1.5 3.5-4.5 0-6 4.5-.5 5-4 4.5-9-3 0-6.5 3-8.5 7Z',
  ],
  [
    /^linkedin\.com$/,
    'LinkedIn',
    'M6 3.5h12A2.5 2.5 0 0 1 20.5 6v12a2.5 2.5 0 0 1-2.5 2.5H6A2.5 2.5 0 0 1 3.5 18V6A2.5 2.5 0 0 1 6 3.5ZM8 11v5.5M8 7.8v.01M12 16.5V11M12 13.2c0-3 4.2-3 4.2 0v3.3',
  ],
  [
    /^(pinterest\.com|pin\.it)$/,
    'Pinterest',
    'M12 3a9 9 0 1 0 .01 0ZM11.7 10.5 9.2 20.5M8.2 12.5a4.1 4.1 0 1 1 2.6 2.4',
  ],
  [
    /^(whatsapp\.com|wa\.me)$/,
    'WhatsApp',
    'M3.5 20.5l1.2-4.2a8.5 8.5 0 1 1 3 3ZM9.2 8.5c-.3 3 3.3 6.6 6.3 6.3l.2-1.3-1.9-.6M9.2 8.5l1.3-.2.6 1.9',
  ],
];

const GLOBE = 'M12 3a9 9 0 1 0 .01 0ZM3 12h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18Z';

function linkView(address: string): Html {
  const host = new URL(address).hostname.replace(/^www\./, '');
  const domain = host.split('.').slice(-2).join('.');
  const [, name, outline = GLOBE] = NETWORKS.find(([hosts]) => hosts.test(domain)) ?? [];
  // A globe says nothing of where it leads, so its host is written beside it.
  return html`<li>
    <a href="${address}" rel="me" aria-label="${name ?? host}"
      ><svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${outline}" /></svg
      >${!name && host}</a
    >
  </li>`;
}

export function socialView(addresses: string[]): Html {
  return html`<ul class="social">
    ${addresses.map(linkView)}
  </ul>`;
}
