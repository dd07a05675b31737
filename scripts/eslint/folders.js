/**
 * @typedef {object} Folder
 * @property {boolean} [hasNode] Whether its code may use Node.
 * @property {string[]} imports What it may import from the rest of `src/`.
 */

const PURE = ['report', 'catalog', 'records', 'words', 'views'];
const PROTOCOL = 'worker/protocol';
const BELOW_SITE = [...PURE, PROTOCOL, 'editor/protocol', 'styles', 'rename', 'media'];

/**
 * The folders of `src/`, `report.ts` and `rename.ts`. Each imports only from those above it.
 * @type {Record<string, Folder>}
 */
module.exports = {
  report: { imports: [] },
  styles: { imports: [] },
  catalog: { imports: ['report'] },
  records: { imports: ['report', 'catalog'] },
  words: { imports: ['report', 'catalog'] },
  views: { imports: ['report', 'catalog', 'words'] },
  worker: { imports: ['report', 'catalog'] },
  app: { imports: ['report', 'catalog', 'words', 'views', 'styles', PROTOCOL] },
  editor: { imports: [...PURE, 'styles', PROTOCOL, 'app'] },
  rename: { hasNode: true, imports: ['report'] },
  media: { hasNode: true, imports: ['report', 'rename', 'catalog', 'records'] },
  site: { hasNode: true, imports: BELOW_SITE },
  testing: { hasNode: true, imports: [...BELOW_SITE, 'site'] },
  news: { hasNode: true, imports: [...BELOW_SITE, 'site'] },
  host: { hasNode: true, imports: [...BELOW_SITE, 'site', 'news'] },
  import: { hasNode: true, imports: [...BELOW_SITE, 'site', 'host'] },
  deploy: { hasNode: true, imports: [...BELOW_SITE, 'site', 'news', 'host'] },
  launch: { hasNode: true, imports: [...BELOW_SITE, 'site', 'host', 'deploy'] },
  cli: {
    hasNode: true,
    imports: [...BELOW_SITE, 'site', 'news', 'host', 'import', 'deploy', 'launch'],
  },
};
