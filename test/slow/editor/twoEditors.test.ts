// Two real sessions share a repository, beside a model in which each dog has a serial number. The
// number is kept in the dog's breed, which the editor never uses to tell dogs apart.
import fc from 'fast-check';
import type { Device } from '../../../src/editor/session/device';
import { saveChange, undo } from '../../../src/editor/session/drafts';
import { catchUp, publish } from '../../../src/editor/session/publish';
import { createSession, waitingChanges, waitingSteps } from '../../../src/editor/session/session';
import { publishStatus } from '../../../src/editor/session/status';
import { applyChanges } from '../../../src/records/edit/applyChanges';
import type { Change, Choices, Conflict } from '../../../src/records/edit/changes';
import { removeDog } from '../../../src/records/edit/makeChanges';
import type { Snapshot } from '../../../src/records/edit/snapshot';
import { viewSite, type DogView } from '../../../src/records/edit/viewSite';
import { formChange, newPhoto } from '../../support/editor/snapshots';
import { GOOD_TOKEN, memoryStore, settings } from '../../support/editorPage/memoryStore';

// No step removes a dog's first photo, so a dog in doubt is always another dog.
const mockAnswers = (conflicts: Conflict[]): Choices =>
  Object.fromEntries(
    conflicts.map(({ key, kind }) => [key, kind === 'same-dog' ? 'theirs' : 'mine']),
  );

jest.mock('../../../src/editor/ui/conflictSheet', () => ({
  askAboutConflicts: async (_: unknown, conflicts: Conflict[]) => mockAnswers(conflicts),
}));

Object.assign(globalThis, {
  document: { hidden: false },
  fetch: () => Promise.reject(new Error('No site')),
});
if (!('navigator' in globalThis)) Object.assign(globalThis, { navigator: {} });

const NAMES = ['Bella', 'Max', 'Rex'];
const STATES = ['available', 'adopted', 'hidden'];

interface Dog {
  name: string;
  status: string;
  photos: string[];
}

/** A dog as the editor first saw it and as it wants it. One is missing for a new or removed dog. */
type Wish = { was?: Dog; wanted?: Dog; steps: string[] };

const dogOf = ({ name, state, photos }: DogView): Dog => ({
  name,
  status: state,
  photos: photos.map(({ key }) => key).sort(),
});

async function dogsIn(snapshot: Snapshot) {
  const { dogs } = await viewSite(snapshot, [], settings);
  const bySerial = new Map(dogs.map((dog) => [dog.values.breed, dogOf(dog)]));
  expect(bySerial.size).toBe(dogs.length);
  return bySerial;
}

function granted(dogs: Map<string, Dog>, wishes: Map<string, Wish>) {
  const after = new Map(dogs);
  for (const [serial, { was, wanted }] of wishes) {
    const now = after.get(serial);
    if (!wanted) after.delete(serial);
    else if (!was) after.set(serial, wanted);
    else if (now) {
      const kept = now.photos.filter(
        (key) => wanted.photos.includes(key) || !was.photos.includes(key),
      );
      const added = wanted.photos.filter((key) => !was.photos.includes(key));
      after.set(serial, {
        name: wanted.name === was.name ? now.name : wanted.name,
        status: wanted.status === was.status ? now.status : wanted.status,
        photos: [...new Set([...kept, ...added])].sort(),
      });
    }
  }
  return after;
}

function memoryDevice(name: string) {
  const kept = new Map<string, unknown>();
  return {
    name,
    get: async (key: string) => kept.get(key),
    set: async (key: string, value: unknown) => void kept.set(key, value),
    update: async (key: string, change: (old: unknown) => unknown) =>
      void kept.set(key, change(kept.get(key))),
    getPhoto: async (sha: string) => new Blob([sha]),
    listPhotos: async () => [],
    deletePhotos: async () => {},
  } as unknown as Device;
}

async function openWorld() {
  const repository = memoryStore();
  repository.isLive = true;
  await repository.write({
    'images/dogs.csv': 'name,status,breed\nBella,Hidden,n1\nMax,Available,n2\n',
    'images/bella/1.jpg': 'Bella',
    'images/max.jpg': 'Max',
  });
  const world = { dogs: await dogsIn(repository.snapshot()), serial: 2 };
  const firstPhotos = new Set([...world.dogs.values()].flatMap(({ photos }) => photos));

  async function openEditor(name: string) {
    const session = createSession({
      info: { site: { base: '/' }, records: settings } as never,
      device: memoryDevice(name),
      store: repository.open(GOOD_TOKEN),
      signal: new AbortController().signal,
    });
    const { state } = session;
    const wishes = new Map<string, Wish>();
    const nth = <Item>(items: Item[], pick: number): Item | undefined => items[pick % items.length];
    await catchUp(session);

    async function save(
      serial: string,
      seen: Dog | undefined,
      change: Change,
      edit: Partial<Dog> | null,
    ) {
      const { was, wanted = seen, steps } = wishes.get(serial) ?? { was: seen, steps: [] };
      const wish = {
        was,
        wanted: edit ? { ...wanted!, ...edit } : undefined,
        steps: [...steps, change.id],
      };
      if (JSON.stringify(wish.was) === JSON.stringify(wish.wanted)) wishes.delete(serial);
      else wishes.set(serial, wish);
      await saveChange(session, change);
    }

    /** Runs an edit on one of the dogs on this editor's screen, which may be out of date. */
    const onDog =
      (edit: (dog: DogView, pick: number) => [Change | undefined, Partial<Dog> | null]) =>
      async (pick: number) => {
        const dog = nth(state.view!.dogs, pick);
        if (!dog) return;
        const [change, wanted] = edit(dog, Math.floor(pick / 7));
        const [serial, seen] = [dog.values.breed, dogOf(dog)];
        const wish = wishes.get(serial);
        // A field that this editor has not changed may have been changed by the other since.
        for (const field of ['name', 'status'] as const)
          if (wish?.was && wish.wanted && wish.was[field] === wish.wanted[field])
            wish.was[field] = wish.wanted[field] = seen[field];
        if (wish?.was && wish.wanted) {
          const mine = wish.wanted.photos.filter((key) => !wish.was!.photos.includes(key));
          const dropped = wish.was.photos.filter((key) => !wish.wanted!.photos.includes(key));
          wish.was.photos = [
            ...seen.photos.filter((key) => !mine.includes(key)),
            ...dropped,
          ].sort();
          wish.wanted.photos = seen.photos;
        }
        if (change) await save(serial, seen, change, wanted);
      };

    const setStatus = onDog((dog, pick) => [
      formChange(dog, { status: nth(STATES, pick)! }),
      { status: nth(STATES, pick) },
    ]);

    function arrive() {
      world.dogs = granted(world.dogs, wishes);
      wishes.clear();
    }

    /** A change to a dog that is gone holds back the rest, until it is undone. */
    async function undoRefused() {
      await catchUp(session);
      for (const { change } of state.view!.refusals) {
        const [serial] = [...wishes].find(([, { steps }]) => steps.includes(change))!;
        expect(world.dogs.has(serial)).toBe(false);
        wishes.delete(serial);
        await undo(session, change);
      }
    }

    const actions = {
      async add(pick: number) {
        const [breed, name] = [`n${++world.serial}`, nth(NAMES, pick)!];
        const photo = newPhoto(breed);
        firstPhotos.add(photo.sha);
        const change = formChange(undefined, { name, breed, status: 'available' }, [photo]);
        await save(breed, undefined, change, { name, status: 'available', photos: [photo.sha] });
      },
      remove: onDog((dog) => [removeDog(dog), null]),
      rename: onDog((dog, pick) => [
        formChange(dog, { name: nth(NAMES, pick)! }),
        { name: nth(NAMES, pick) },
      ]),
      setStatus,
      addPhoto: onDog((dog) => {
        const photo = newPhoto(`photo ${++world.serial}`);
        const change = formChange(dog, {}, [...dog.photos.keys(), photo]);
        return [change, { photos: [...change.photos!.to].sort() }];
      }),
      removePhotos: onDog((dog) => {
        const kept = [...dog.photos.keys()].filter((index) =>
          firstPhotos.has(dog.photos[index].key),
        );
        return [formChange(dog, {}, kept), { photos: kept.map((index) => dog.photos[index].key) }];
      }),
      async undo(pick: number) {
        const [serial, wish] = nth([...wishes], pick) ?? [];
        if (!wish) return;
        wishes.delete(serial!);
        await undo(session, wish.steps.at(-1)!);
      },
      read: () => catchUp(session),
      async publish() {
        await undoRefused();
        const commits = repository.commits;
        await publish(session);
        arrive();
        expect(publishStatus(state)?.step).toBe(
          repository.commits > commits ? 'live' : 'nothing-new',
        );
      },
      async publishWithNoSignal() {
        repository.fault = { kind: 'offline' };
        await publish(session);
        repository.fault = undefined;
      },
      async loseAnswerAndCarryOn(pick: number) {
        await undoRefused();
        const [sent] = waitingChanges(state);
        repository.losesAnswer = true;
        repository.afterCommit = () => (repository.fault = { kind: 'offline' });
        await publish(session);
        arrive();
        if (repository.fault) {
          await expect(undo(session, sent.id)).rejects.toThrow('maybe-published');
          await setStatus(pick);
        }
        Object.assign(repository, { losesAnswer: false, fault: undefined, afterCommit() {} });
        await catchUp(session);
      },
    };

    async function check() {
      const listed = waitingChanges(state).map(({ id }) => id);
      expect(listed.sort()).toEqual([...wishes.values()].map(({ steps }) => steps.at(-1)).sort());
      if (listed.length > 0)
        expect([undefined, 'failed', 'cut-off']).toContain(publishStatus(state)?.step);

      const attempt = (choices?: Choices) =>
        applyChanges(repository.snapshot(), waitingSteps(state), settings, choices);
      const { workspace } = await attempt(mockAnswers((await attempt()).conflicts));
      expect(await dogsIn(workspace.snapshot)).toEqual(granted(world.dogs, wishes));
    }
    return { actions, check };
  }

  const editors = [await openEditor('A'), await openEditor('B')];
  return {
    editors,
    check: async () => expect(await dogsIn(repository.snapshot())).toEqual(world.dogs),
  };
}

const step = fc.record({
  editor: fc.nat(1),
  action: fc.constantFrom(
    ...([
      'add',
      'add',
      'remove',
      'rename',
      'setStatus',
      'addPhoto',
      'removePhotos',
      'undo',
      'read',
    ] as const),
    ...(['publish', 'publishWithNoSignal', 'loseAnswerAndCarryOn'] as const),
  ),
  pick: fc.nat(200),
});

test(
  'the waiting changes are what Publish commits, and "live" shows only when none waits',
  () =>
    fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
        const { editors, check } = await openWorld();
        for (const { editor, action, pick } of steps) {
          await editors[editor].actions[action](pick);
          await check();
          await editors[editor].check();
        }
      }),
      { seed: 25, endOnFailure: true, numRuns: 30 },
    ),
  240_000,
);
