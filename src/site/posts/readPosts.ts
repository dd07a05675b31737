// Reads the Markdown files in `posts/`, and warns of their mistakes.
import { dogPath } from '../../catalog/addresses';
import { isArticleName, isMarkdownName } from '../../catalog/articles';
import { fold } from '../../catalog/ids';
import { decoded } from '../../catalog/links';
import {
  comingEvents,
  newestFirst,
  postDate,
  postPath,
  POSTS_FOLDER,
  type PostSummary,
} from '../../catalog/posts';
import type { Photo } from '../../catalog/types';
import type { Report } from '../../report';
import type { Article } from '../../views/article/article';
import { lineOfSetting } from '../../views/article/frontMatter';
import { dropEmptyPictures, unlinkWhere } from '../../views/article/parts';
import { pictureTargets, renderArticle } from '../../views/article/renderArticle';
import type { DogFinder } from '../../views/blocks/dogsBlock';
import type { DrawBlock } from '../../views/blocks/drawBlocks';
import { html, type Html } from '../../views/html';
import { pictureView, WHOLE } from '../../views/pictureView';
import type { WholePost } from '../../views/posts/postPages';
import { readPostSettings, type SettingFault } from '../../views/posts/postSettings';
import { readPictures, type PictureOptions } from '../articlePictures';
import type { SiteArticle } from '../articles';
import { blockAdvice } from '../blockAdvice';
import { readMarkdownFiles, warnOfFindings } from '../markdownFiles';
import type { Site } from '../site';
import { filesInPosts } from './postFiles';

interface Source {
  /** With its folder, as `renderArticle` takes it. */
  name: string;
  date: string;
  text: string;
}

export interface SitePost extends WholePost {
  article: SiteArticle;
}

export interface Posts {
  /** Newest first. */
  summaries: PostSummary[];
  /** Maps each picture's path in the output to its encoded file in the cache. */
  photoFiles: Map<string, string>;
  /** Renders the posts whole. That is a second step, since a post's blocks may list other posts. */
  render(block: DrawBlock): SitePost[];
}

async function readSources(site: Site, report: Report): Promise<Source[]> {
  const skip = (name: string, reason: string): [] => {
    report.warn(`${POSTS_FOLDER}/${name} was skipped: ${reason}`);
    return [];
  };
  const all = filesInPosts(site, skip);
  for (const { name } of all) {
    if (isMarkdownName(name) && /^[^_][^/]*\/[^_]/.test(name))
      skip(name, 'a post goes in posts/ itself, not in a folder.');
  }
  const files = all.filter(({ name }) => isArticleName(name));
  const owners = new Map<string, string>();
  // An event may be all front matter, so a post needs no text.
  return (await readMarkdownFiles(POSTS_FOLDER, files, report, true)).flatMap(
    ({ name, source }) => {
      const date = postDate(name);
      if (!date)
        return skip(name, 'its name must start with its date, as in 2026-12-01-winter-fair.md.');
      const address = fold(decoded(postPath(name)));
      const owner = owners.get(address);
      if (owner) return skip(name, `posts/${owner} has the same address. Rename one.`);
      owners.set(address, name);
      return { name: `${POSTS_FOLDER}/${name}`, date, text: source };
    },
  );
}

function settingAdvice({ kind, key }: SettingFault): string {
  switch (kind) {
    case 'not-a-time':
      return `"${key}" is not understood${key === 'starts' ? ', so this post is not an event' : ''}. Write it as 2026-12-12 11:00, or as 2026-12-12.`;
    case 'ends-too-early':
      return '"ends" is before "starts", and was left out. For an end after midnight, give its day too.';
    case 'no-start':
      return `"${key}" is not shown, since a post without "starts" is not an event.`;
  }
}

/** Makes text of the links to dogs who are hidden or gone, so that an old post has no dead link. */
function unlinkMissingDogs({ base }: Site, { tokens }: Article, finder: DogFinder): void {
  unlinkWhere(tokens, (address) => {
    const path = address.slice(base.length).replace(/[?#].*/, '');
    const id = address.startsWith(base) && /^dogs\/([^/.]+)\/?(index\.html)?$/.exec(path)?.[1];
    const dog = id && finder.byId(decoded(id));
    return !!id && !(dog && path.startsWith(dogPath(dog.id).slice(0, -1)));
  });
}

export async function readPosts(
  site: Site,
  finder: DogFinder,
  options: PictureOptions,
): Promise<Posts> {
  const { report } = options;
  const sources = await readSources(site, report);
  const targets = sources.flatMap(({ text }) => pictureTargets(text));
  const pictures = await readPictures(site, targets, options, POSTS_FOLDER);

  const render = ({ name, text }: Source, block?: DrawBlock): SiteArticle => {
    const photos: Photo[] = [];
    const picture = (target: string, alt: string): Html | undefined => {
      const photo = pictures.found.get(target);
      // A picture that was found and then left out, such as a hidden dog's, has had its warning.
      if (!photo) return pictures.found.has(target) ? html`` : undefined;
      photos.push(photo);
      return pictureView(site, photo, WHOLE, alt, photos.length === 1);
    };
    const { base, settings } = site;
    const article = renderArticle(name, text, { base, url: settings.url, picture, block });
    unlinkMissingDogs(site, article, finder);
    dropEmptyPictures(article.tokens);
    return { ...article, name, file: `${decoded(article.path)}index.html`, photos };
  };

  const summarize = (
    source: Source,
  ): Omit<SitePost, 'article' | 'hasEnded'> & { source: Source } => {
    const { dogs: ids, event, faults } = readPostSettings(source.text);
    const warn = (line: number, advice: string): void =>
      report.warn(`${source.name}, line ${line}: ${advice}`);
    for (const fault of faults) warn(fault.line, settingAdvice(fault));
    for (const id of ids.filter((id) => !finder.byId(id)))
      warn(lineOfSetting(source.text, 'dogs'), blockAdvice({ kind: 'unknown-dog', id }));
    const dogs = [...new Set(ids.flatMap((id) => finder.byId(id) ?? []))];
    const { path, title, summary, photos } = render(source);
    const photo = photos[0] ?? dogs[0]?.photos[0];
    return { source, path, date: source.date, title, summary, photo, event, dogs };
  };
  const summaries = sources.map(summarize).sort(newestFirst);
  const coming = new Set<PostSummary>(comingEvents(summaries));

  return {
    summaries,
    photoFiles: pictures.files,
    render: (block) =>
      summaries.map((post) => {
        const article = render(post.source, block);
        warnOfFindings(article.name, article.findings, report);
        return { ...post, article, hasEnded: !!post.event && !coming.has(post) };
      }),
  };
}
