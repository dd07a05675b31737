import { groupBy } from '../catalog/groupBy';
import { fold } from '../catalog/ids';
import type { Dog, Photo } from '../catalog/types';
import type { Embedded } from './embedded';
import { dateFromName, nameFromStem } from './folder/fileNames';
import type { DogPlan, PhotoPlan } from './match/planDogs';
import { photoTextOf } from './photoText';

/** A photo once it has been opened. */
export interface OpenedPhoto extends PhotoPlan {
  published: Omit<Photo, 'alt'>;
  embedded: Embedded;
  /** The same for every copy of one file. */
  digest?: string;
  /** Its orientation is unclear, so it may be published sideways. */
  isTurnInDoubt?: boolean;
}

function toPhoto({ alt, published: { width, height, hash, bytes } }: OpenedPhoto): Photo {
  return { width, height, ...(alt && { alt }), hash, bytes };
}

/** Each value comes from the sheet, else from the photos themselves, else from a file's name. */
export function describeDog(plan: DogPlan, photos: [OpenedPhoto, ...OpenedPhoto[]]): Dog {
  const { id, stem, state, row } = plan;
  const own = photoTextOf(plan, photos);
  const description = row?.description || own.story;
  const allTags = [...(row?.tags ?? []), ...own.tags];
  const tags = [...groupBy(allTags, fold).values()].map(([tag]) => tag);
  const date =
    row?.date ??
    photos.map(({ embedded }) => embedded.date).find(Boolean) ??
    photos.flatMap(({ original }) => original.name.split('/').map(dateFromName)).find(Boolean);
  const [first, ...others] = photos;

  return {
    id,
    name: row?.name || own.name || nameFromStem(stem) || id,
    ...((state === 'pending' || state === 'adopted') && { state }),
    ...(description && { description }),
    ...(tags.length > 0 && { tags }),
    ...(date && { date }),
    ...(date && !row?.date && { dateFrom: 'photo' as const }),
    ...(row?.link && { link: row.link }),
    ...(row && row.facts.length > 0 && { facts: Object.fromEntries(row.facts) }),
    ...(row?.factsAsTyped && { factsAsTyped: row.factsAsTyped }),
    ...row?.traits,
    photos: [toPhoto(first), ...others.map(toPhoto)],
  };
}
