import { createHash } from 'node:crypto';
import { applyChanges } from '../../../src/records/edit/applyChanges';
import type { Change, Choices, NewPhoto, Values } from '../../../src/records/edit/changes';
import { changeDog } from '../../../src/records/edit/makeChanges';
import { SITE_FILES, wantedContents, type Snapshot } from '../../../src/records/edit/snapshot';
import { viewSite, type DogView } from '../../../src/records/edit/viewSite';
import type { RecordSettings } from '../../../src/records/settings';

export const SETTINGS: RecordSettings = { facts: ['breed', 'age', 'sex', 'size', 'status'] };

export function shaOf(content: string | Uint8Array) {
  const bytes = Buffer.from(content);
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** Names start in `images/` unless they start with `pages/` or `posts/`. A photo holds its own first name. */
export function snapshotOf(
  photos: string[],
  others: Record<string, string | Uint8Array> = {},
): Snapshot {
  const all = [...photos.map((name) => [name, name] as const), ...Object.entries(others)];
  const bytes = new Map(all.map(([, content]) => [shaOf(content), Buffer.from(content)]));
  const files = all.map(([name, content]) => ({
    path: /^(pages|posts)\//.test(name) || SITE_FILES.includes(name) ? name : `images/${name}`,
    sha: shaOf(content),
    size: Buffer.byteLength(content),
  }));
  const contents = wantedContents(files).map(({ sha }) => [sha, bytes.get(sha)]);
  return { files, contents: Object.fromEntries(contents), links: [] };
}

export function bytesOf({ files, contents }: Snapshot, path = 'images/dogs.csv') {
  return Buffer.from(contents[files.find((file) => file.path === path)!.sha]);
}

export const newPhoto = (content: string | Uint8Array): NewPhoto => ({
  sha: shaOf(content),
  size: Buffer.byteLength(content),
  extension: 'jpg',
});

/** The change that a form would make. `photos` are a dog's own by their places, or new ones. */
export function formChange(
  dog: DogView | undefined,
  values: Values,
  photos: (number | NewPhoto)[] = dog?.photos.map((_, index) => index) ?? [],
  focus: Record<number, string> = {},
) {
  const shown = photos.map((photo) =>
    typeof photo === 'number' ? dog!.photos[photo] : { key: photo.sha, focus: '' },
  );
  return changeDog(dog, {
    values,
    photos: shown.map((photo, index) => ({ key: photo.key, focus: focus[index] ?? photo.focus })),
    newPhotos: photos.filter((photo) => typeof photo !== 'number'),
  })!;
}

/** A snapshot to make changes to. */
export function desk(snapshot: Snapshot, own: Partial<RecordSettings> = {}) {
  const settings = { ...SETTINGS, ...own };
  const view = (drafts: Change[] = []) => viewSite(snapshot, drafts, settings);
  const dog = async (id: string, drafts: Change[] = []) =>
    (await view(drafts)).dogs.find((dog) => dog.id === id)!;
  const attempt = (changes: Change[], choices?: Choices) =>
    applyChanges(snapshot, changes, settings, choices);
  async function apply(changes: Change[], choices?: Choices) {
    const { workspace, conflicts, refusals } = await attempt(changes, choices);
    expect({ conflicts, refusals }).toEqual({ conflicts: [], refusals: [] });
    return desk(workspace.snapshot, own);
  }
  const change = async (id: string, ...form: Tail<Parameters<typeof formChange>>) =>
    formChange(await dog(id), ...form);
  return {
    snapshot,
    settings,
    view,
    dog,
    attempt,
    apply,
    change,
    edit: async (...args: Parameters<typeof change>) => apply([await change(...args)]),
    add: (values: Values, ...photos: string[]) =>
      apply([formChange(undefined, values, photos.map(newPhoto))]),
    obstacleTo: async (change: Change) => (await attempt([change])).refusals[0]?.obstacle,
    sheet: () => bytesOf(snapshot).toString(),
    /** From each file's name to which of `contents` it holds. */
    holding: (...contents: string[]) =>
      Object.fromEntries(
        snapshot.files
          .filter(({ path }) => !/\.csv$|^dogville\.json$/.test(path))
          .map(({ path, sha }) => [
            path.replace('images/', ''),
            contents.find((content) => shaOf(content) === sha),
          ]),
      ),
  };
}

type Tail<List> = List extends [unknown, ...infer Rest] ? Rest : never;

export const deskWith = (
  photos: string[],
  sheet?: string | Uint8Array,
  settings: Partial<RecordSettings> = {},
) => desk(snapshotOf(photos, sheet === undefined ? {} : { 'dogs.csv': sheet }), settings);
