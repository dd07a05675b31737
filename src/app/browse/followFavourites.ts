// Keeps each favourite with its dog from one release to the next. The favourites themselves are a
// list of ids, as they always were. Their likenesses are stored beside that list.

import { findByLikeness, likenessOf, type Likeness } from '../../catalog/likeness';
import type { Catalog } from '../../catalog/types';
import type { App } from '../app';
import { stored } from '../storage';

interface Remembered extends Likeness {
  /** Another dog has taken its id, which has therefore left the list of favourites. */
  isDisplaced?: boolean;
}

export interface FollowedFavourites {
  /** The names of the favourites that have left the site. They return if their dog does. */
  goneNames(): string[];
  forgetGone(): void;
}

function isRemembered(value: unknown): value is Remembered {
  const { id, name, photos, ownPhotos, traits } = (value ?? {}) as Partial<Remembered>;
  return (
    [id, name].every((text) => typeof text === 'string') &&
    [photos, ownPhotos].every(Array.isArray) &&
    !!traits
  );
}

/** For a favourite that left the site before its likeness could be taken. */
const nameFromId = (id: string): string =>
  id.replaceAll('-', ' ').replace(/^./u, (letter) => letter.toUpperCase());

export function followFavourites({ site, favourites }: App, { dogs }: Catalog): FollowedFavourites {
  const store = stored(site.base, 'favourite-dogs');
  const byId = new Map(dogs.map((dog) => [dog.id, dog]));
  const write = (list: Remembered[]): boolean => store.write(list.length > 0 ? list : undefined);
  /** Leaves out the dogs whose hearts were taken back. */
  const read = (): Remembered[] => {
    const [value, ids] = [store.read(), favourites.ids()];
    const list = Array.isArray(value) ? value.filter(isRemembered) : [];
    return list.filter(({ id, isDisplaced }) => isDisplaced ?? ids.includes(id));
  };
  const inList = (list: Remembered[]): string[] =>
    list.filter(({ isDisplaced }) => !isDisplaced).map(({ id }) => id);

  const rememberNew = (): void => {
    const list = read();
    const known = inList(list);
    const added = favourites
      .ids()
      .flatMap((id) => (known.includes(id) ? [] : (byId.get(id) ?? [])));
    write([...list, ...added.map((dog) => likenessOf(dog, dogs))]);
  };

  // This runs once a page. On every change, two tabs of different releases would undo each other.
  const findAgain = (): void => {
    const before = read();
    const after = before.map((likeness): Remembered => {
      const dog = findByLikeness(likeness, dogs);
      if (dog) return likenessOf(dog, dogs);
      return byId.has(likeness.id) ? { ...likeness, isDisplaced: true } : likeness;
    });
    const [idsBefore, idsAfter] = [inList(before), inList(after)];
    write(after);
    if (String(idsBefore) === String(idsAfter)) return;
    const unknown = favourites.ids().filter((id) => !idsBefore.includes(id));
    favourites.set([...new Set([...unknown, ...idsAfter])]);
  };

  findAgain();
  rememberNew();
  favourites.onChange(rememberNew);

  return {
    goneNames() {
      const list = read();
      const known = inList(list);
      return [
        ...list
          .filter(({ id, isDisplaced }) => isDisplaced ?? !byId.has(id))
          .map(({ name }) => name),
        ...favourites
          .ids()
          .filter((id) => !byId.has(id) && !known.includes(id))
          .map(nameFromId),
      ];
    },
    forgetGone() {
      write(read().filter(({ isDisplaced }) => !isDisplaced));
      favourites.set(favourites.ids().filter((id) => byId.has(id)));
    },
  };
}
