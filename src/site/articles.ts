// Articles are the owner's Markdown files in `pages/`. This file finds and renders them, and warns
// of their mistakes.
import fs from 'node:fs';
import path from 'node:path';
import { folderPath } from '../catalog/addresses';
import {
  addressFaults,
  articleId,
  ARTICLES_FOLDER,
  articleSourcePath,
  compareArticles,
  isArticleName,
  isFrontPageName,
  isMarkdownName,
  type AddressFault,
} from '../catalog/articles';
import type { Photo } from '../catalog/types';
import type { FoundFile } from '../media/original';
import { Problem, type Report } from '../report';
import type { Article, ArticleFinding, InnerLink } from '../views/article/article';
import { deadLinkFinder } from '../views/article/links';
import type { DrawBlock } from '../views/blocks/drawBlocks';
import type { Html } from '../views/html';
import { pictureView, WHOLE } from '../views/pictureView';
import { readPictures, type PictureOptions } from './articlePictures';
import { walk, type Skip } from './content/findDogs';
import type { Files } from './files';
import { readMarkdownFiles, warnOfFindings, type MarkdownFile } from './markdownFiles';
import { publicPage } from './output/publicFiles';
import type { Site } from './site';

/** Every file in a site's `pages/`. The package's sample pages are never used as a default. */
function filesInPages(siteFolder: string, skip: Skip): FoundFile[] {
  const folder = path.join(siteFolder, ARTICLES_FOLDER);
  return fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? walk(folder, skip) : [];
}

/** The files that become pages, in the menu's order. */
function articlesAmong(files: FoundFile[]): FoundFile[] {
  return files
    .filter(({ name }) => isArticleName(name))
    .sort((one, other) => compareArticles(one.name, other.name));
}

export function articleNames(siteFolder: string): string[] {
  return articlesAmong(filesInPages(siteFolder, () => undefined)).map(({ name }) => name);
}

export function describeFault(fault: AddressFault): string {
  return fault.kind === 'reserved'
    ? `pages/${fault.name} is not published, since it would be at ${fault.path}, an address that DogVille keeps for itself. Rename the file.`
    : `pages/${fault.by} and pages/${fault.name} would both be at ${fault.path}. Rename one.`;
}

export interface SiteArticle extends Article {
  /** The name of its Markdown file in `pages/`. */
  name: string;
  /** Its path in the output. Undefined if a file in `public/` takes its address. */
  file?: string;
  photos: Photo[];
}

export interface Articles {
  articles: SiteArticle[];
  /** Maps each picture's path in the output to its encoded file in the cache. */
  photoFiles: Map<string, string>;
}

function warnOfSubfolders(files: FoundFile[], report: Report): void {
  for (const { name } of files) {
    const isInSubfolder = isMarkdownName(name) && !isArticleName(name) && name.includes('/');
    if (isInSubfolder && !/(^|\/)_/.test(name))
      report.warn(`pages/${name} is not published. A page goes in pages/ itself, not in a folder.`);
  }
}

interface ArticlesOptions extends PictureOptions {
  /** Gives the view of the blocks, whose links to the dogs depend on there being a front page. */
  blocksFor?(hasFrontPage: boolean): DrawBlock;
}

/** Leaves out a page at one of our addresses. Two at one address stop the build: either may be meant. */
function withFreeAddresses(files: MarkdownFile[], report: Report): MarkdownFile[] {
  const faults = addressFaults(files.map(({ name }) => name));
  const taken = faults.filter(({ kind }) => kind === 'taken');
  if (taken.length > 0) throw new Problem(taken.map(describeFault).join('\n'));
  for (const fault of faults) report.warn(describeFault(fault));
  return files.filter(({ name }) => !faults.some((fault) => fault.name === name));
}

/** Reads and renders the Markdown files in `pages/`, in the menu's order. */
export async function readArticles(site: Site, options: ArticlesOptions): Promise<Articles> {
  const { report } = options;
  const skip = (name: string, reason: string): void =>
    report.warn(`pages/${name} was skipped: ${reason}`);
  const all = site.settings.pages ? filesInPages(site.folder, skip) : [];
  warnOfSubfolders(all, report);
  const files = await readMarkdownFiles(ARTICLES_FOLDER, articlesAmong(all), report);
  const sources = withFreeAddresses(files, report);
  if (sources.length === 0) return { articles: [], photoFiles: new Map() };

  // Only a site with pages pays for loading the Markdown library.
  const { pictureTargets, renderArticle } = await import('../views/article/renderArticle');
  const targets = sources
    .filter(({ name }) => !publicPage(site.folder, articleId(name)))
    .flatMap(({ source }) => pictureTargets(source));
  const pictures = await readPictures(site, targets, options);
  const block = options.blocksFor?.(sources.some(({ name }) => isFrontPageName(name)));
  const articles = sources.map(({ name, source }): SiteArticle => {
    const photos: Photo[] = [];
    const picture = (target: string, alt: string): Html | undefined => {
      const photo = pictures.found.get(target);
      if (!photo) return undefined;
      photos.push(photo);
      return pictureView(site, photo, WHOLE, alt, photos.length === 1);
    };
    const { base, settings } = site;
    const article = renderArticle(name, source, {
      name: site.manifest.name,
      base,
      url: settings.url,
      picture,
      block,
    });
    const ownPage = publicPage(site.folder, articleId(name));
    if (ownPage) {
      report.note(`${ownPage} is published in place of pages/${name}.`);
      return { ...article, name, photos: [], frameOrigins: [] };
    }
    // A picture that was found and then skipped has had its warning.
    const findings = article.findings.filter(
      ({ kind, target }) => kind !== 'missing-picture' || !pictures.found.has(target),
    );
    warnOfFindings(articleSourcePath(name), findings, report);
    return { ...article, name, file: `${decodeURIComponent(article.path)}index.html`, photos };
  });
  return { articles, photoFiles: pictures.files };
}

/** The path prefixes that a route, redirect or rewrite answers, so a link to them needs no file. */
function answeredElsewhere({ settings, hosting }: Site): string[] {
  const rules = [hosting.redirects, hosting.rewrites].flat() as (
    { source?: unknown } | undefined
  )[];
  const sources = rules.flatMap((rule) => (typeof rule?.source === 'string' ? rule.source : []));
  return [...settings.routes.map(({ path }) => path), ...sources].map((source) =>
    folderPath(source.replace(/^\/|[*:{].*/g, '')),
  );
}

/** Warns of the articles' dead links, and returns the function that finds them, for other links. */
export function warnOfDeadLinks(
  site: Site,
  articles: SiteArticle[],
  files: Files,
  report: Report,
): (links: InnerLink[]) => ArticleFinding[] {
  const elsewhere = answeredElsewhere(site);
  const exists = (path: string): boolean =>
    files.has(path) ||
    files.has(`${folderPath(path)}index.html`) ||
    elsewhere.some((start) => folderPath(path).startsWith(start));
  const written = articles.filter(({ file }) => file);
  const deadAmong = deadLinkFinder(written, exists);
  for (const { name, links } of written)
    warnOfFindings(articleSourcePath(name), deadAmong(links), report);
  return deadAmong;
}
