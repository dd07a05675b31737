import type { ChoiceField, Field } from '../../catalog/fields';
import type { AgeGroup, Companion, DogSize, Listing, Sex, Species } from '../../catalog/types';

/**
 * Words and phrases with commas between them, the best first. Case, accents and punctuation do not
 * matter. Where a value is shown in words, the first is shown.
 */
export type Phrases = string;

export type AgeUnit = 'year' | 'month' | 'week' | 'day';

/** What the bare numbers in a column of ages count. */
export type AgeCount = AgeUnit | 'year/month/day';

export interface HeadingWords {
  /** The headings of each field. Words from `animal` and `fillers` may stand around them. */
  spellings: Partial<Record<Field, Phrases>>;
  /**
   * Headings that mean a status only if a cell below reads as one: "State" may be part of an
   * address.
   */
  maybeStatus?: Phrases;
  /** Headings of ages that are bare numbers, by their unit: "Age in months". */
  ageIn: Partial<Record<AgeCount, Phrases>>;
  /** Headings of an age group, which is used only where no column gives a more exact age. */
  ageGroup: Phrases;
  /**
   * Words before or after one of `companions`: "good with cats", "cat friendly". Under a heading
   * with `notWith`, a yes means no.
   */
  goodWith: { before: Phrases; after: Phrases; notWith: Phrases };
  /**
   * Headings that are never guessed, because their cells may be for staff alone. The owner is shown
   * how to map them.
   */
  offered: { description: Phrases; link: Phrases; video: Phrases };
  /** Words which say that a heading is about the animal, as in "Dog name". */
  animal: Phrases;
  /**
   * Possessives, allowed only just before a word of `animal`: "your dog's age" but not "your age".
   */
  owning: Phrases;
  fillers: Phrases;
  /** Headings which show that the sheet holds a form's answers. */
  form: Phrases;
  /** Headings for a person's name, and for contact details, that do not say whose they are. */
  personName: Phrases;
  contact: Phrases;
  /** Last words of headings that are not about dogs. They help to notice a second table. */
  others: Phrases;
  /** A heading with one of these tells how a dog came or what it was, not what it is now. */
  past?: Phrases;
  /** A heading with one of these explains something, perhaps a death in the dog's former home. */
  reason?: Phrases;
  /** Whole headings under which a no says that the dog is gone: "In custody". */
  present?: Phrases;
  /** Whole headings under which any name says that the dog is adopted. */
  adopter?: Phrases;
  people: Phrases;
}

export interface StateWords {
  available: Phrases;
  /** Where an available dog lives, such as "in foster". "Not in foster" gives no state. */
  inCare: Phrases;
  pending: Phrases;
  /** Pending, or hidden when one of `holdReasons` is given. */
  hold: Phrases;
  holdReasons: Phrases;
  adopted: Phrases;
  hidden: Phrases;
  /** Hidden for good: no later row brings the dog back. */
  dead: Phrases;
  /** Hidden, unless the dog is also said to be adopted. */
  unavailable: Phrases;
  /** These count only where they stand alone: "Lost", but not "lost a leg". */
  alone: Record<'available' | 'pending' | 'adopted' | 'hidden', Phrases>;
  /** Words that negate the next phrase: "not available". */
  not: Phrases;
  /**
   * Words that put the next phrase in the past: "was pending". An adoption or a reason to hide
   * still holds after them: "was put to sleep".
   */
  was?: Phrases;
  /** Words after which an adoption is only hoped for: "in foster until adopted". */
  wish: Phrases;
  /** Words that cancel an adoption or a hold named before them: "Adopted - returned". */
  undone: Phrases;
  /**
   * Words after which the rest of a clause is ignored, because it is a name, a place or about
   * someone else.
   */
  aside: Phrases;
  /** Whole cells which say that an adopted dog is back. */
  cameBack?: Phrases;
  /** Whole cells which, in a column of events, stand for an arrival. */
  cameIn?: Phrases;
  /** Whole cells which stand for an adoption in a column of events, but as a status may offer one. */
  adoption?: Phrases;
  /** Words that go on to say when, where or by whom: "died in March", but not "dead tooth". */
  circumstance?: Phrases;
  /**
   * States that are as often said of something else: a test is "passed" and a chip "missing". One
   * of them alone does not show that an unknown column holds states.
   */
  everyday?: Phrases;
}

/** A choice field's words for each of its values, under the field's name. */
type ChoiceWords = Record<ChoiceField, Record<string, Phrases>>;

/** All the words by which a sheet is understood. Two languages are joined list by list. */
export interface Vocabulary extends ChoiceWords {
  /** Their month names are read. Ages are shown in the first. */
  languages: Phrases;
  headings: HeadingWords;
  states: StateWords;
  /** For a status that also tells of another animal: "Available, her mom adopted". */
  relatives: {
    names: Phrases;
    /**
     * The words that may come before the relative in such a remark, such as "her". A state may too.
     */
    before: Phrases;
    /** Words after the relative that make the remark about this dog as well. */
    sharing: Phrases;
  };
  /** Placeholders that count as an empty cell. */
  empty: Phrases;
  answers: Record<'yes' | 'no' | 'unknown', Phrases>;
  companions: Record<Companion, Phrases>;
  /** Words that join the items of a list. */
  and: Phrases;
  species: Record<'dog' | Species, Phrases>;
  /** As a status, each of these also means that the dog is available. */
  listing: Record<Listing, Phrases>;
  sexes: Record<Sex, Phrases>;
  /** Words that give both the sex and that the dog is neutered, such as "spayed". */
  neutered: Record<Sex, Phrases>;
  sizes: Record<DogSize, Phrases>;
  /** Each is a number in digits, then a way to say it in an age: "2 two", "½ a half". */
  numbers: Phrases;
  ageUnits: Record<AgeUnit, Phrases>;
  /** Ages that are said without a number, by their English: Arabic has one word for "2 years". */
  wholeAges?: Record<string, Phrases>;
  ageGroups: Record<AgeGroup, Phrases>;
  /** Words before an age that the dog has not reached: "under 1 year". */
  under: Phrases;
  /**
   * Titles such as "Mr". In a name in capitals they get ordinary case, unlike other words without a
   * vowel.
   */
  titles: Phrases;
}
