import fs from 'node:fs';
import path from 'node:path';
import { EDITOR_FOLDER, type StorePlace } from '../../editor/protocol';
import type { Site } from '../site';

/**
 * The editor's Content-Security-Policy, which is independent of the site's. `frame-ancestors` is
 * added in `withEditor`, since it does not work in a `<meta>`.
 */
export function editorPolicy(store: StorePlace): string {
  const api = store.kind === 'github' ? ` ${new URL(store.api).origin}` : '';
  return [
    "default-src 'none'",
    ...['script', 'style', 'font', 'manifest', 'worker'].map((kind) => `${kind}-src 'self'`),
    "img-src 'self' blob:",
    `connect-src 'self'${api}`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/**
 * The name of the owner's `public/edit`, if there is one. Case is ignored, as on macOS and Windows.
 */
export function ownEditFolder(siteFolder: string): string | undefined {
  const folder = path.join(siteFolder, 'public');
  const names = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? fs.readdirSync(folder)
    : [];
  return names.find((name) => `${name.toLowerCase()}/` === EDITOR_FOLDER);
}

/**
 * Turns the editor on, unless `public/` takes its address. Its headers are added here rather than
 * in `firebase.json`, since they depend on the `editor` setting.
 */
export function withEditor(site: Site, store: StorePlace | undefined): Site {
  if (!store || ownEditFolder(site.folder)) return site;
  const headers = [
    { key: 'Content-Security-Policy', value: `${editorPolicy(store)}; frame-ancestors 'none'` },
    { key: 'Cross-Origin-Opener-Policy', value: 'same-origin' },
    { key: 'Referrer-Policy', value: 'no-referrer' },
    { key: 'X-Frame-Options', value: 'DENY' },
    { key: 'X-Robots-Tag', value: 'noindex' },
  ];
  const rules = [...(site.hosting.headers ?? []), { source: `/${EDITOR_FOLDER}**`, headers }];
  return { ...site, editor: store, hosting: { ...site.hosting, headers: rules } };
}
