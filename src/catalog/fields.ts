// Every column that DogVille reads from a sheet, declared once. The sheet's reader, the privacy
// rules, `upgrade` and the editor all follow this table. Views import only its types, so that
// visitors do not download it. See "Add a field" in docs/architecture.md.

import { fold } from './ids';
import type { Dog } from './types';

/** What a field's cells hold. It decides how they are read, edited and shown. */
export type FieldKind =
  | 'identifier'
  | 'name'
  | 'dog names'
  | 'text'
  | 'long text'
  | 'list'
  | 'date'
  | 'birth date'
  | 'age'
  | 'yes or no'
  | 'choice'
  | 'money'
  | 'weight'
  | 'status'
  | 'link'
  | 'video link'
  | 'focus';

/** The releases, oldest first. */
export const RELEASES = ['1.0.0', '1.1.0', '1.2.0'] as const;
export type Release = (typeof RELEASES)[number];

export interface EditorPlace {
  /** `more` starts folded away, and `adoption` is shown while the status is Adopted. */
  section: 'main' | 'more' | 'adoption';
  /** Lower comes first. The facts share 50, and so come in the order of the `facts` setting. */
  order: number;
  /** The key in words/en.ts of a hint on what to type. */
  hint: string | null;
}

/** Every property is required, so that nobody adds a field without deciding on its privacy. */
interface FieldSpec {
  kind: FieldKind;
  /** `identity` ties a row to its photos, and `state` has a say in whether the dog is on offer. */
  role: 'identity' | 'state' | 'detail';
  /** The key in words/en.ts of its name in the editor. */
  label: string | null;
  /** What the command line calls it when it talks to the owner. */
  noun: string;
  /** Where its value goes in catalog.json. `null` if it only feeds the facts, the state or a photo. */
  member: keyof Dog | null;
  /**
   * - `always`: whenever the sheet has the column.
   * - `if listed`: only if the `facts` setting lists it, as it does by default.
   * - `with facts`: like `always`, but not guessed once the owner has written `facts` without it.
   * - `never`: it is read, but its text stays off the site unless a setting asks for it.
   */
  published: 'always' | 'if listed' | 'with facts' | 'never';
  /** Whether a spelling in the vocabulary may be taken for it, as "Gender" is for `sex`. */
  mayBeGuessed: boolean;
  /** A person has one too, so a bare "Age" in a form's answers is not read. */
  mayBePersonal: boolean;
  /**
   * What its cells look like. A second table (of foster homes, say) is noticed by cells that differ.
   * - `values`: digits, or words that the vocabulary knows.
   * - `free text`: published as typed, so an address or a phone number is out of place.
   * - `heading words`: words that could also head a column, such as "Foster" or "Dog".
   */
  cells: readonly ('values' | 'free text' | 'heading words')[];
  /** Its place in the editor's form. `null` if the form has no control for it. */
  editor: EditorPlace | null;
  /** The release that first published it. `upgrade` asks before it publishes a newer column. */
  since: Release;
}

/** A column that only has a say in the dog's state. */
const STATE_FLAG = {
  kind: 'yes or no',
  role: 'state',
  label: null,
  noun: 'state',
  member: null,
  published: 'never',
  mayBeGuessed: true,
  mayBePersonal: false,
  cells: [],
  editor: null,
  since: '1.1.0',
} as const satisfies FieldSpec;

/** A date that only puts an animal's rows in order. */
const HISTORY_DATE = { ...STATE_FLAG, kind: 'date', since: '1.2.0' } as const;

/** What the columns for kids, dogs and cats have in common. Together they make `Dog.goodWith`. */
const GOOD_WITH_ANSWER = {
  kind: 'yes or no',
  role: 'detail',
  noun: 'answer',
  member: null,
  published: 'with facts',
  mayBeGuessed: true,
  mayBePersonal: false,
  cells: ['values'],
  since: '1.1.0',
} as const;

/** By the names that `columns` in dogville.json uses. */
export const FIELD_TABLE = {
  /** The name of the dog's photo, or of its folder. */
  file: {
    kind: 'identifier',
    role: 'identity',
    label: null,
    noun: 'file',
    member: null,
    published: 'always',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: [],
    editor: null,
    since: '1.0.0',
  },
  /** The last part of the dog's address. */
  id: {
    kind: 'identifier',
    role: 'identity',
    label: null,
    noun: 'id',
    member: 'id',
    published: 'always',
    mayBeGuessed: false,
    mayBePersonal: false,
    cells: [],
    editor: null,
    since: '1.0.0',
  },
  /** What the dog is called. */
  name: {
    kind: 'name',
    role: 'identity',
    label: 'editName',
    noun: 'name',
    member: 'name',
    published: 'always',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: ['free text'],
    editor: { section: 'main', order: 10, hint: null },
    since: '1.0.0',
  },
  /** The dog's story. */
  description: {
    kind: 'long text',
    role: 'detail',
    label: 'editStory',
    noun: 'story',
    member: 'description',
    published: 'always',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: ['free text'],
    editor: { section: 'main', order: 110, hint: 'editStoryHint' },
    since: '1.0.0',
  },
  /** Words that visitors can filter by. */
  tags: {
    kind: 'list',
    role: 'detail',
    label: 'tags',
    noun: 'tags',
    member: 'tags',
    published: 'always',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: ['free text', 'heading words'],
    editor: { section: 'main', order: 100, hint: 'editTagsHint' },
    since: '1.0.0',
  },
  /** The day that the dog arrived. */
  date: {
    kind: 'date',
    role: 'detail',
    label: 'editArrived',
    noun: 'date',
    member: 'date',
    published: 'always',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: ['values'],
    editor: { section: 'more', order: 10, hint: null },
    since: '1.0.0',
  },
  /** A description of the photo, for those who cannot see it. */
  alt: {
    kind: 'text',
    role: 'detail',
    label: null,
    noun: "photo's description",
    member: null,
    published: 'always',
    mayBeGuessed: false,
    mayBePersonal: false,
    cells: ['free text'],
    editor: null,
    since: '1.0.0',
  },
  /** The part of the photo that a crop keeps. */
  focus: {
    kind: 'focus',
    role: 'detail',
    label: 'editPhotos',
    noun: 'focus',
    member: null,
    published: 'always',
    mayBeGuessed: false,
    mayBePersonal: false,
    cells: [],
    editor: null,
    since: '1.0.0',
  },
  /** Where to ask about this dog. */
  link: {
    kind: 'link',
    role: 'detail',
    label: 'editLink',
    noun: 'link',
    member: 'link',
    published: 'always',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: [],
    editor: { section: 'more', order: 30, hint: 'editLinkHint' },
    since: '1.0.0',
  },
  /** The breed, as typed. */
  breed: {
    kind: 'text',
    role: 'detail',
    label: 'breed',
    noun: 'breed',
    member: null,
    published: 'if listed',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: ['free text'],
    editor: { section: 'main', order: 50, hint: null },
    since: '1.0.0',
  },
  /** An age such as "2 years" or "puppy". It does not grow. */
  age: {
    kind: 'age',
    role: 'detail',
    label: 'editAge',
    noun: 'age',
    member: null,
    published: 'if listed',
    mayBeGuessed: true,
    mayBePersonal: true,
    cells: ['values', 'free text', 'heading words'],
    editor: { section: 'main', order: 40, hint: 'editAgeHint' },
    since: '1.0.0',
  },
  /** Male or female. */
  sex: {
    kind: 'text',
    role: 'detail',
    label: 'sex',
    noun: 'sex',
    member: null,
    published: 'if listed',
    mayBeGuessed: true,
    mayBePersonal: true,
    cells: ['values', 'free text'],
    editor: { section: 'main', order: 50, hint: null },
    since: '1.0.0',
  },
  /** From small to extra large. */
  size: {
    kind: 'text',
    role: 'detail',
    label: 'size',
    noun: 'size',
    member: null,
    published: 'if listed',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: ['values', 'free text'],
    editor: { section: 'main', order: 50, hint: null },
    since: '1.0.0',
  },
  /** The day, month or year of birth, from which the page works out the age. */
  born: {
    kind: 'birth date',
    role: 'detail',
    label: 'editBorn',
    noun: 'birth date',
    member: 'born',
    published: 'with facts',
    mayBeGuessed: true,
    mayBePersonal: true,
    cells: ['values'],
    editor: { section: 'main', order: 30, hint: null },
    since: '1.1.0',
  },
  /** Whom the dog gets on with, in one cell: "kids, no cats". */
  'good with': {
    kind: 'list',
    role: 'detail',
    label: 'goodWith',
    noun: 'answers',
    member: null,
    published: 'with facts',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: ['heading words'],
    editor: null,
    since: '1.1.0',
  },
  /** Whether the dog gets on with children. */
  'good with kids': {
    ...GOOD_WITH_ANSWER,
    label: 'editGoodWithKids',
    editor: { section: 'main', order: 70, hint: null },
  },
  /** Whether the dog gets on with other dogs. */
  'good with dogs': {
    ...GOOD_WITH_ANSWER,
    label: 'editGoodWithDogs',
    editor: { section: 'main', order: 80, hint: null },
  },
  /** Whether the dog gets on with cats. */
  'good with cats': {
    ...GOOD_WITH_ANSWER,
    label: 'editGoodWithCats',
    editor: { section: 'main', order: 90, hint: null },
  },
  /** The names or IDs of the dogs that it must be adopted with. */
  'bonded with': {
    kind: 'dog names',
    role: 'detail',
    label: 'editBondedWith',
    noun: 'bonded friend',
    member: 'bondedWith',
    published: 'with facts',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: [],
    editor: { section: 'more', order: 20, hint: null },
    since: '1.1.0',
  },
  /** A video of the dog on YouTube or Vimeo. */
  video: {
    kind: 'video link',
    role: 'detail',
    label: 'editVideo',
    noun: 'video link',
    member: 'videoLink',
    published: 'always',
    mayBeGuessed: false,
    mayBePersonal: false,
    cells: [],
    editor: { section: 'main', order: 120, hint: 'editVideoHint' },
    since: '1.1.0',
  },
  /** Available, pending, adopted or hidden, in the shelter's own words. */
  status: {
    kind: 'status',
    role: 'state',
    label: 'editStatus',
    noun: 'state',
    member: null,
    published: 'never',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: ['values', 'heading words'],
    editor: { section: 'main', order: 20, hint: null },
    since: '1.1.0',
  },
  /** How the stay ended, such as "Adoption" or "Transfer". */
  outcome: { ...STATE_FLAG, kind: 'status', cells: ['heading words'] },
  /** A yes or a date makes the dog pending. */
  pending: STATE_FLAG,
  /** A yes or a date makes the dog adopted. */
  adopted: STATE_FLAG,
  /** A no hides the dog, unless it is adopted. */
  adoptable: STATE_FLAG,
  /** A yes, a date or a reason hides the dog. */
  'not for adoption': STATE_FLAG,
  /** A no hides the dog. */
  published: STATE_FLAG,
  /** A yes or a date hides the dog. */
  died: STATE_FLAG,
  /** The day of the outcome or movement. With no word on what that was, it hides the dog. */
  'outcome date': HISTORY_DATE,
  /** The day that the dog came back, which undoes the row's outcome. */
  'return date': HISTORY_DATE,
  /** The day that the row's status was set. */
  'status date': HISTORY_DATE,
  /** The shelter's own ID. It is published only where a link needs it. */
  'animal id': {
    kind: 'identifier',
    role: 'identity',
    label: null,
    noun: "shelter's ID",
    member: 'animalId',
    published: 'never',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: ['values'],
    editor: null,
    since: '1.1.0',
  },
  /** A dog, a cat, a rabbit or another animal. */
  species: {
    kind: 'choice',
    role: 'detail',
    label: 'species',
    noun: 'species',
    member: 'species',
    published: 'always',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: ['values', 'heading words'],
    editor: { section: 'more', order: 1, hint: null },
    since: '1.2.0',
  },
  /** Needs foster, coming soon, courtesy post or sponsor only. A status may say it too. */
  listing: {
    kind: 'choice',
    role: 'detail',
    label: 'listing',
    noun: 'listing',
    member: 'listing',
    published: 'always',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: ['heading words'],
    editor: { section: 'more', order: 2, hint: null },
    since: '1.2.0',
  },
  /** What the adoption costs. */
  fee: {
    kind: 'money',
    role: 'detail',
    label: 'fee',
    noun: 'fee',
    member: null,
    published: 'if listed',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: [],
    editor: { section: 'main', order: 50, hint: null },
    since: '1.2.0',
  },
  /** What the dog weighs. */
  weight: {
    kind: 'weight',
    role: 'detail',
    label: 'weight',
    noun: 'weight',
    member: null,
    published: 'if listed',
    mayBeGuessed: true,
    mayBePersonal: true,
    cells: [],
    editor: { section: 'main', order: 50, hint: null },
    since: '1.2.0',
  },
  /** The day of the adoption. Its column also counts as `adopted`. */
  'adopted on': {
    kind: 'date',
    role: 'detail',
    label: 'editAdoptedOn',
    noun: 'date of adoption',
    member: 'adoptedOn',
    published: 'with facts',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: [],
    editor: { section: 'adoption', order: 40, hint: null },
    since: '1.2.0',
  },
  /** The story of an adopted dog's new life. */
  'happy tail': {
    kind: 'long text',
    role: 'detail',
    label: 'editHappyTail',
    noun: 'happy tail',
    member: 'happyTail',
    published: 'always',
    mayBeGuessed: true,
    mayBePersonal: false,
    cells: ['free text'],
    editor: { section: 'adoption', order: 50, hint: 'editHappyTailHint' },
    since: '1.2.0',
  },
} as const satisfies Record<string, FieldSpec>;

export type Field = keyof typeof FIELD_TABLE;

/** The fields whose entries fit a shape: `FieldWith<{ role: 'state' }>`. */
export type FieldWith<Shape> = {
  [Name in Field]: (typeof FIELD_TABLE)[Name] extends Shape ? Name : never;
}[Field];

/** A field whose cells name one of a few values. `Vocabulary` must have the words for them. */
export type ChoiceField = FieldWith<{ kind: 'choice' }>;

export const FIELDS = Object.keys(FIELD_TABLE) as Field[];

export function fieldsWhere(fits: (spec: FieldSpec) => boolean): Field[] {
  return FIELDS.filter((field) => fits(FIELD_TABLE[field]));
}

/** The entry of a field, or nothing for another name, such as that of an owner's own fact. */
export function specOf(name: string | undefined): FieldSpec | undefined {
  return name && Object.hasOwn(FIELD_TABLE, name) ? FIELD_TABLE[name as Field] : undefined;
}

/** A key that is the same for a heading in any case or spacing: "Good_With" gives "goodwith". */
export function columnKey(heading: string): string {
  const key = fold(heading).replace(/[\s\p{Cf}_:*-]/gu, '');
  return key === 'filename' ? 'file' : key;
}

const FIELDS_BY_KEY = new Map(FIELDS.map((field) => [columnKey(field), field]));

/** The field that has this very name, in any case or spacing. */
export function fieldNamed(name: string): Field | undefined {
  return FIELDS_BY_KEY.get(columnKey(name));
}
