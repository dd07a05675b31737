/** The shape of `catalog.json`. Members that would be empty are left out. */
export interface Catalog {
  format: 1;
  dogs: Dog[];
}

/** A hidden dog is in no catalog. */
export type State = 'available' | 'pending' | 'adopted' | 'hidden';

export type Sex = 'male' | 'female';
export type DogSize = 'small' | 'medium' | 'large' | 'extra-large';
export type AgeGroup = 'puppy' | 'young' | 'adult' | 'senior';

/** The animals that are not dogs. */
export const SPECIES = ['cat', 'rabbit', 'other'] as const;
export type Species = (typeof SPECIES)[number];

/** The ways to be listed other than plainly for adoption. Of two, the earlier one counts. */
export const LISTINGS = ['sponsor-only', 'needs-foster', 'coming-soon', 'courtesy-post'] as const;
export type Listing = (typeof LISTINGS)[number];

export const COMPANIONS = ['kids', 'dogs', 'cats'] as const;
export type Companion = (typeof COMPANIONS)[number];
/** A companion is left out where the answer is not known. */
export type GoodWith = Partial<Record<Companion, boolean>>;

/** The typed values of a dog's row, so that no code outside `records/` has to read the sheet's words. */
export interface Traits {
  /** YYYY-MM-DD, or YYYY-MM or YYYY where no more is known. */
  born?: string;
  /** Whole months, from an age that was typed as a number. It does not grow. */
  ageMonths?: number;
  /** From an age that was typed as a word. */
  ageGroup?: AgeGroup;
  sex?: Sex;
  size?: DogSize;
  goodWith?: GoodWith;
  /** An https address on YouTube or Vimeo. */
  videoLink?: string;
  /** Left out for a dog. */
  species?: Species;
  /** Left out once the dog is adopted. */
  listing?: Listing;
  /** YYYY-MM-DD. Only an adopted dog has it. */
  adoptedOn?: string;
  /** The story of its new life. Only an adopted dog has it. */
  happyTail?: string;
}

export interface Dog extends Traits {
  id: string;
  name: string;
  /** Left out when the dog is available. */
  state?: 'pending' | 'adopted';
  description?: string;
  tags?: string[];
  /** YYYY-MM-DD */
  date?: string;
  /** Left out when the date is the sheet's, which is the day of arrival. */
  dateFrom?: 'photo';
  /** An http, https, mailto or tel address. */
  link?: string;
  /** The number of a tel `link` with the spaces that it was typed with, for paper. */
  phoneNumber?: string;
  /** In the order of the `facts` setting. */
  facts?: Record<string, string>;
  /** Translations of facts into the site's language. They are shown in place of those in `facts`. */
  factsInWords?: Record<string, string>;
  /** The cell behind a fact that was reworded: "XL" for "Extra large". Links from 1.0.0 filter by it. */
  factsAsTyped?: Record<string, string>;
  /** The ids of the published dogs that it must be adopted with. Each of them lists it too. */
  bondedWith?: string[];
  /** The shelter's own ID. It is here only when `links.apply` needs it. */
  animalId?: string;
  photos: [Photo, ...Photo[]];
  videos?: Video[];
}

/** A published clip: an upright H.264 MP4. */
export interface Video {
  width: number;
  height: number;
  seconds: number;
  /** The hash of the published file, which is also its name. */
  hash: string;
  bytes: number;
  poster: Photo;
}

export interface Photo {
  /** The size of the original once it is turned upright. */
  width: number;
  height: number;
  alt?: string;
  /** The hash of the original and of how it is encoded. The published files are named by it. */
  hash: string;
  /** The size of each published file, in the order of `VARIANTS`. */
  bytes: number[];
}
