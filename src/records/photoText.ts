import { isMachineName } from './folder/fileNames';
import type { DogPlan, PhotoPlan } from './match/planDogs';

/** The metadata in a photo's XMP, IPTC and EXIF. */
export interface Embedded {
  title?: string;
  caption?: string;
  keywords: string[];
  date?: string;
  hasPosition: boolean;
}

/** For an owner who wants no title, caption or keyword taken from their photos. */
export function withoutText({ date, hasPosition }: Embedded): Embedded {
  return { keywords: [], date, hasPosition };
}

/**
 * The name, story and tags that a dog takes from its photos' metadata, where the sheet has none.
 */
export interface PhotoText {
  name?: string;
  story?: string;
  tags: string[];
}

/**
 * Only the first photo gives a name and a story. Later photos' titles and captions tend to be about
 * the day they were taken, and often name whose house it was.
 */
export function photoTextOf(
  plan: DogPlan,
  photos: (PhotoPlan & { embedded: Embedded })[],
): PhotoText {
  const { row, folder, stem } = plan;
  const first = photos.find(({ original }) => original.name === plan.photos[0]?.original.name);
  const isNamed = row?.name || (folder && !isMachineName(stem));
  return {
    name: isNamed ? undefined : first?.embedded.title,
    story: row?.description ? undefined : first?.embedded.caption,
    tags: row?.tags.length ? [] : [...new Set(photos.flatMap(({ embedded }) => embedded.keywords))],
  };
}
