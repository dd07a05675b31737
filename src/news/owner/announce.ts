// Announces a deploy's new dogs to the followers.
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

/**
 * Finds the new dogs by comparing `catalog` with the live one, so call it before the release goes
 * live. Returns a function that announces them, to call once the live site has passed its check.
 */
export async function prepareAnnouncement(
  service: Service,
  catalog: Catalog,
  report: Report,
): Promise<() => Promise<void>> {
  const before = await fetchCatalog(service.url)
    .catch(() => fetchCatalog(service.url))
    .catch((error: unknown) => {
      report.warn(
        `The live site does not say which dogs it has (${messageOf(error)}), so none will be announced. Use "dogville notify".`,
      );
      return undefined;
    });
  const draft = draftAnnouncement(before, catalog);

  return async () => {
    // If an earlier deploy was killed while announcing, its dogs no longer count as new, so its
    // post is finished here.
    await finishEarlierPosts(service, report).catch((error: unknown) =>
      report.warn(`Earlier posts may not have reached everyone: ${messageOf(error)}`),
    );
    if (!draft) return;
    report.note(
      `Announcing "${draft.title}". To stop it: dogville notify --remove ${draft.id} --url ${service.url}`,
    );
    try {
      const tally = await publishPost(service, draft, report);
      report.note(describeTally(tally));
      requireAnyDelivery(tally, service);
    } catch (error) {
      if (error instanceof ServiceProblem && error.status === 410)
        return report.note('These dogs were announced before, and that post was taken down.');
      if (error instanceof ServiceProblem && error.status === 409)
        return report.note(error.message);
      throw new Problem(
        `The site is live at ${service.url}, but its new dogs were not announced to everyone.\n${messageOf(error)}\nIf the post is not on the news page, make it with "dogville notify".`,
      );
    }
  };
}
