import fs from 'node:fs';
import path from 'node:path';
import { isArticleName } from '../../catalog/articles';
import { POSTS_FOLDER } from '../../catalog/posts';
import type { FoundFile } from '../../media/original';
import { walk, type Skip } from '../content/findDogs';
import type { Site } from '../site';

/** Every file in `posts/`, or none if the setting turns posts off. */
export function filesInPosts({ folder, settings }: Site, skip: Skip = () => {}): FoundFile[] {
  const posts = path.join(folder, POSTS_FOLDER);
  const isRead = settings.posts && fs.statSync(posts, { throwIfNoEntry: false })?.isDirectory();
  return isRead ? walk(posts, skip) : [];
}

/** The Markdown files in `posts/`, drafts included. It reads none of them. */
export function postNames(site: Site): string[] {
  return filesInPosts(site)
    .map(({ name }) => name)
    .filter(isArticleName);
}
