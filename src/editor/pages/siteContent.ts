// What the site will show once the waiting changes are published: its dogs, pages and posts.

import { dogPath, dogsAddress } from '../../catalog/addresses';
import { articlePath } from '../../catalog/articles';
import { EVENTS_PATH, NEWS_PATH } from '../../catalog/posts';
import { isPostPath } from '../../records/edit/snapshot';
import type { DogView } from '../../records/edit/viewSite';
import { isDraft } from '../../views/article/frontMatter';
import { readPostSettings } from '../../views/posts/postSettings';
import * as words from '../../words/words';
import type { PageType } from '../session/device';
import type { Session } from '../session/session';
import { isFrontPage, pageName, pageTitle, type PageText } from '../say/pageText';
import type { Choice, Chooser } from './partField';

export function typeOf({ path, text }: PageText): PageType {
  if (isPostPath(path)) return readPostSettings(text).event ? 'event' : 'post';
  return isFrontPage(path) ? 'front' : 'page';
}

/** The dogs that visitors can see, with the adopted ones last. */
export function shownDogs({ state }: Session): DogView[] {
  const shown = state.view!.dogs.filter(({ state, leftOut }) => state !== 'hidden' && !leftOut);
  return shown.sort(
    (one, other) => Number(one.state === 'adopted') - Number(other.state === 'adopted'),
  );
}

export function shownPages({ info, state }: Session): PageText[] {
  return info.hasPages ? state.view!.pages.filter(({ text }) => !isDraft(text)) : [];
}

/** The newest first. */
export function shownPosts({ info, state }: Session): PageText[] {
  const posts = info.hasPosts ? state.view!.posts.filter(({ text }) => !isDraft(text)) : [];
  return posts.sort((one, other) => (one.path < other.path ? 1 : -1));
}

/** Namesakes are told apart by their ids. */
export function dogChoices(session: Session): Choice[] {
  const dogs = shownDogs(session);
  const counts = new Map<string, number>();
  for (const { name } of dogs) counts.set(name, (counts.get(name) ?? 0) + 1);
  return dogs.map(({ id, name }) => [id, counts.get(name)! > 1 ? `${name} (${id})` : name]);
}

export function dogChooser(
  session: Session,
): Pick<Chooser, 'prompt' | 'choices' | 'describeOther'> {
  return {
    prompt: words.editChooseDog,
    choices: dogChoices(session),
    describeOther: (id) =>
      words.editNotOnSite({
        name: session.state.view!.dogs.find((dog) => dog.id === id)?.name ?? id,
      }),
  };
}

/** All that a link can be chosen to lead to, in groups. Each address is from the site's root. */
export function linkChoices(session: Session): [group: string, choices: Choice[]][] {
  const [pages, posts] = [shownPages(session), shownPosts(session)];
  const hasFrontPage = pages.some(({ path }) => isFrontPage(path));
  const choiceOf = (page: PageText): Choice => [
    `/${articlePath(pageName(page.path))}`,
    pageTitle(page),
  ];
  const lists: Choice[] = [];
  if (posts.some((post) => typeOf(post) === 'event'))
    lists.push([`/${EVENTS_PATH}`, words.allEvents]);
  if (posts.length > 0) lists.push([`/${NEWS_PATH}`, words.allNews]);
  return [
    [
      words.editPages,
      [[dogsAddress({ base: '/', hasFrontPage }), words.allDogs], ...pages.map(choiceOf)],
    ],
    [words.editPosts, [...lists, ...posts.map(choiceOf)]],
    [words.editDogs, dogChoices(session).map(([id, name]) => [`/${dogPath(id)}`, name])],
  ];
}
