import { isMachineName } from './folder/fileNames';
import type { DogPlan, PhotoPlan } from './match/planDogs';

/** What a photo says of itself, in XMP, IPTC and EXIF. */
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

/** What is published of a dog that comes from its photos, since the sheet says nothing. */
export interface PhotoText {
  name?: string;
  story?: string;
  tags: string[];
}

/** A later photo's title and caption are about that day, and often about whose house it was. */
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
