// Announces a deploy's new dogs and posts to the followers.
import { createHash } from 'node:crypto';
import { isAvailable } from '../../catalog/adoption';
import type { Catalog } from '../../catalog/types';
import { messageOf, Problem, type Report } from '../../report';
import * as words from '../../words/words';
import { fetchCatalog } from '../liveCatalog';
import {
  callService,
  describeTally,
  requireAnyDelivery,
  publishPost,
  ServiceProblem,
  type PostDraft,
  type Service,
} from './client';
import { draftsOfNewPosts, fetchPosts, MOST_ANNOUNCED, type ListedPost } from './newPosts';

const MAX_DESCRIPTION = 2000;
const MAX_NAMES = 6;

function meetDogs(names: string[]): string {
  if (names.length <= MAX_NAMES) return words.meetDogs({ names });
  const first = names.slice(0, MAX_NAMES - 1);
  return words.meetDogs({
    names: [...first, words.moreNames({ count: names.length - first.length })],
  });
}

/** One post about the available dogs that are new since `before`. A first deploy announces none. */
export function draftAnnouncement(
  before: Catalog | undefined,
  after: Catalog,
): PostDraft | undefined {
  if (!before) return undefined;
  const knownIds = new Set(before.dogs.map(({ id }) => id));
  const currentIds = new Set(after.dogs.map(({ id }) => id));
  // A renamed dog gets a new id but is not new. It is known by having the photo of a removed id.
  const removedPhotoHashes = new Set(
    before.dogs.filter(({ id }) => !currentIds.has(id)).map(({ photos }) => photos[0].hash),
  );
  const dogs = after.dogs.filter(
    (dog) =>
      !knownIds.has(dog.id) &&
      isAvailable(dog) &&
      !dog.photos.some(({ hash }) => removedPhotoHashes.has(hash)),
  );
  const [first] = dogs;
  if (!first) return undefined;

  const ids = dogs.map(({ id }) => id).sort();
  const isAlone = dogs.length === 1;
  const isBrief = (first.description?.length ?? 0) <= MAX_DESCRIPTION;
  return {
    // The id depends only on the dogs, so repeating a deploy notifies nobody twice.
    id: `dogs-${createHash('sha256').update(ids.join()).digest('hex').slice(0, 12)}`,
    title: isAlone
      ? words.newDogTitle({ name: first.name })
      : words.newDogsTitle({ count: dogs.length }),
    body: (isAlone && isBrief && first.description) || meetDogs(dogs.map(({ name }) => name)),
    // Link to the first dog even if there are several. A cached home page would not show them yet,
    // whereas a new dog's page comes from the network.
    dog: first.id,
  };
}

async function finishEarlierPosts(service: Service, report: Report): Promise<void> {
  for (const id of (await callService<{ ids: string[] }>(service, 'GET', 'unfinished')).ids) {
    report.note(`Finishing post ${id}, which was cut short…`);
    report.note(describeTally(await publishPost(service, { id }, report)));
  }
}

async function announce(service: Service, draft: PostDraft, report: Report): Promise<void> {
  report.note(
    `Announcing "${draft.title}". To stop it: dogville notify --remove ${draft.id} --url ${service.url}`,
  );
  try {
    const tally = await publishPost(service, draft, report);
    report.note(describeTally(tally));
    requireAnyDelivery(tally, service);
  } catch (error) {
    if (error instanceof ServiceProblem && error.status === 410)
      return report.note(
        `${draft.path ? 'This was' : 'These dogs were'} announced before, and that post was taken down.`,
      );
    if (error instanceof ServiceProblem && error.status === 409) return report.note(error.message);
    const [what, advice] = draft.path
      ? [`"${draft.title}" was`, 'To tell its followers, use "dogville notify".']
      : [
          'its new dogs were',
          'If the post is not on the news page, make it with "dogville notify".',
        ];
    throw new Problem(
      `The site is live at ${service.url}, but ${what} not announced to everyone.\n${messageOf(error)}\n${advice}`,
    );
  }
}

/** Asks the live site, and once more if that fails. Undefined, with a warning, if it cannot say. */
function askLiveSite<Answer>(
  ask: () => Promise<Answer>,
  about: 'dogs' | 'posts',
  report: Report,
): Promise<Answer | undefined> {
  return ask()
    .catch(ask)
    .catch((error: unknown) => {
      report.warn(
        `The live site does not say which ${about} it has (${messageOf(error)}), so none will be announced. Use "dogville notify".`,
      );
      return undefined;
    });
}

async function findNewPosts(
  url: string,
  posts: ListedPost[],
  report: Report,
): Promise<PostDraft[]> {
  if (posts.length === 0) return [];
  const before = await askLiveSite(() => fetchPosts(url), 'posts', report);
  // In the last time zone, so that an event is not taken to be over while its venue's day lasts.
  const today = new Date(Date.now() - 12 * 60 * 60 * 1000).toISOString().slice(0, 10);
  const drafts = before ? draftsOfNewPosts(before, posts, today) : [];
  if (drafts.length > MOST_ANNOUNCED)
    report.note(
      `${drafts.length} posts are new. Only the latest ${MOST_ANNOUNCED} will be announced.`,
    );
  return drafts.slice(-MOST_ANNOUNCED);
}

/**
 * Finds the new dogs and posts by comparing them with the live site's, so call it before the
 * release goes live. Returns a function that announces them, to call once the live site has passed
 * its check. A first deploy announces nothing.
 */
export async function prepareAnnouncement(
  service: Service,
  catalog: Catalog,
  report: Report,
  posts: ListedPost[] = [],
): Promise<() => Promise<void>> {
  const before = await askLiveSite(() => fetchCatalog(service.url), 'dogs', report);
  const ofDogs = draftAnnouncement(before, catalog);
  const ofPosts = before ? await findNewPosts(service.url, posts, report) : [];

  return async () => {
    // If an earlier deploy was killed while announcing, its dogs no longer count as new, so its
    // post is finished here.
    await finishEarlierPosts(service, report).catch((error: unknown) =>
      report.warn(`Earlier posts may not have reached everyone: ${messageOf(error)}`),
    );
    // The next deploy will find none of these new, so one that fails must not stop the others.
    const failures: string[] = [];
    for (const draft of ofDogs ? [ofDogs, ...ofPosts] : ofPosts)
      await announce(service, draft, report).catch((error: unknown) =>
        failures.push(messageOf(error)),
      );
    if (failures.length > 0) throw new Problem(failures.join('\n'));
  };
}
