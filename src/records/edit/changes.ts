// What a volunteer changed, as plain data that a device can store. A change never holds a row
// number, because someone else may add or remove rows before it is published.

import { fieldsWhere, specOf, type FieldKind } from '../../catalog/fields';
import type { State } from '../../catalog/types';
import type { Embedded } from '../photoText';
import type { StoredFile } from './snapshot';

/**
 * A dog's values, by the name of a field or of one of the site's facts. A missing value is empty.
 * The format depends on the field's kind, and not on how the sheet spells it:
 * - the status: `available`, `pending`, `adopted` or `hidden`
 * - yes or no: `yes` or `no`
 * - a date: YYYY-MM-DD
 * - a list, such as the tags: "calm, senior"
 * - any other: the text
 */
export type Values = Record<string, string>;

/** The fields that every site's form has. The others appear only if `facts` lists them. */
export const ALWAYS_EDITED = fieldsWhere(
  ({ editor, published }) => editor !== null && published !== 'if listed',
);

/** The kind of a value's column. The owner's own facts, such as "Colour", are text. */
export function kindOf(column: string): FieldKind {
  return specOf(column)?.kind ?? 'text';
}

export interface Edit<Value = string> {
  from: Value;
  to: Value;
}

/** The columns that a summary of a change names. The day of adoption goes with a new status. */
export function namedColumns(values: Record<string, Edit>): string[] {
  return Object.keys(values).filter((column) => column !== 'adopted on' || !values.status);
}

/** What `findDog` knows a dog by, after someone else's commit. */
export interface DogReference {
  id: string;
  name: string;
  photos: string[];
  /** The shelter's own ID. */
  animalId?: string;
  /** The date in its row, which tells namesakes apart where there is no photo. */
  date?: string;
}

/**
 * A photo that is not in the store yet. Its bytes are stored and sent separately, under its `sha`.
 */
export interface NewPhoto {
  sha: string;
  size: number;
  /** `jpg` or `heic`, unless it is restored. */
  extension: string;
  /** Put back has taken it from an earlier commit, so the store has its bytes and the device has not. */
  isRestored?: true;
}

interface ChangeHeader {
  format: 1;
  /** Unique, and so tells whether this change was already published. Each Save gets a new id. */
  id: string;
}

/** What each unknown status means, by its text in the sheet. */
export type StatusAnswers = Record<string, State>;

/** Adds a dog, or edits one. Photos are named by their keys, in the order that they are shown. */
export interface DogChange extends ChangeHeader {
  kind: 'add-dog' | 'edit-dog';
  dog: DogReference;
  values: Record<string, Edit>;
  /** The name that a new dog was first saved under, which another dog's bond may give. */
  firstName?: string;
  photos?: Edit<string[]>;
  newPhotos: NewPhoto[];
  /** Focus points by photo key, as the sheet writes them: "30% 60%". Empty means automatic. */
  focus: Record<string, Edit>;
  /** The `sha` of each video to remove. */
  removedClips: string[];
  /**
   * Each photo's embedded title, caption, keywords and date, by `sha`. The dog may inherit these
   * from a photo, and must keep them when its photos are reordered.
   */
  photoText: Record<string, Embedded>;
  /** On a change that hides a dog: the answers that are needed to turn `onlyListed` on. */
  statusAnswers?: StatusAnswers;
}

export interface DogRemoval extends ChangeHeader {
  kind: 'remove-dog';
  dog: DogReference;
  /**
   * The dog's values as the volunteer saw them, to notice that someone else has edited it since.
   */
  values: Values;
}

/** Adds, changes or removes a page or a post. `null` is the text of one that does not exist. */
export interface PageChange extends ChangeHeader {
  kind: 'edit-page';
  path: string;
  text: Edit<string | null>;
  /** Each is stored beside the page, under its `pictureName`, if the text shows it. */
  newPhotos?: NewPhoto[];
  /** The paths of pictures that the text no longer shows. Each goes, unless another page has it. */
  droppedPictures?: string[];
}

/** The only settings that the editor may change. None bears on privacy, the policy or the pipeline. */
export const SETTING_NAMES = [
  'name',
  'icon',
  'colour',
  'contact',
  'donate',
  'apply',
  'foster',
  'social',
  'footer',
  'menu',
] as const;
export type SettingName = (typeof SETTING_NAMES)[number];

/** The icon is its file's `sha`, and the colour `#rrggbb`. A list has one item on each line. */
export type SettingValues = Partial<Record<SettingName, string>>;

export interface SettingsChange extends ChangeHeader {
  kind: 'edit-settings';
  settings: Partial<Record<SettingName, Edit>>;
  /** The bytes of a new icon, in base64. */
  iconPng?: string;
}

export interface WorkbookConversion extends ChangeHeader {
  kind: 'convert-workbook';
}

/** A row's cells that are not empty, each with its column's heading. */
export type WholeRow = [heading: string, text: string][];

/** Brings back a removed dog, from an earlier commit. */
export interface DogRestoration extends ChangeHeader {
  kind: 'restore-dog';
  dog: DogReference;
  state: State;
  /** Its photos, their originals and sidecars, and its videos. */
  files: StoredFile[];
  /** The paths of the photos that the site showed, in order, or with none of the clips. */
  pictures: string[];
  /** With the private columns too. */
  rows: WholeRow[];
  /** The index of the row that holds the dog's values. */
  mainRow?: number;
}

/** Gives a file the bytes that it had in an earlier commit, or without `to` removes it. */
export interface FileReplacement extends ChangeHeader {
  kind: 'replace-file';
  path: string;
  /** The `sha` that the file must still have, so that no later change is lost. */
  from?: string;
  /** `base64` is for a file whose bytes a snapshot holds. */
  to?: { sha: string; size: number; base64?: string };
}

export type Change =
  | DogRestoration
  | FileReplacement
  | DogChange
  | DogRemoval
  | PageChange
  | SettingsChange
  | WorkbookConversion;

/** What the volunteer ("mine") and someone else ("theirs") have both changed. */
export type Question =
  | { kind: 'value'; name: string; column: string; mine: string; theirs: string }
  | { kind: 'setting'; setting: SettingName; mine: string; theirs: string }
  | { kind: 'removed-dog-changed'; name: string }
  /** The photos' keys as each side would have them. */
  | { kind: 'photos'; name: string; mine: string[]; theirs: string[] }
  /** A dog of this name has none of the photos that the volunteer saw, so it may be another. */
  | { kind: 'same-dog'; name: string }
  | { kind: 'page'; path: string; mine: string | null; theirs: string | null };

/**
 * `key` includes both sides' values, so an answer does not carry over if the other side changes
 * again. `change` is the id of my change.
 */
export type Conflict = Question & { key: string; change: string };

/**
 * Resolves a conflict: true keeps my side, and false keeps theirs. Until the volunteer has answered,
 * the editor shows the side `meanwhile`, which is mine unless given.
 */
export type ResolveConflict = (question: Question, meanwhile?: 'mine' | 'theirs') => boolean;

/** The volunteer's answers, by each conflict's `key`. */
export type Choices = Record<string, 'mine' | 'theirs'>;

/** Why a change cannot be made. Nothing of it is written. */
export type Obstacle =
  | { kind: 'no-name' | 'no-photo' | 'too-many-photos' }
  /** The sheet is a workbook, and has to be converted first. */
  | { kind: 'workbook' }
  /** The file to put back has been changed again. */
  | { kind: 'changed-since' }
  /** The change was saved to the folder, and another program has saved over it. */
  | { kind: 'overwritten' }
  /** Someone else removed the dog. */
  | { kind: 'dog-gone' }
  /** The sheet would be too large, or could no longer be read. */
  | { kind: 'sheet-would-break' }
  /**
   * After the edit, a build would match the dog `name` to other photos or another row than
   * intended.
   */
  | { kind: 'would-be-misread'; name: string }
  /** The owner's settings, or another cell such as a date of death, overrule this column. */
  | { kind: 'overruled'; column: string }
  /**
   * The file name is not valid for a page; or the build or another page already uses its address.
   */
  | { kind: 'not-a-page' | 'address-taken' }
  /** It would bring onto the site a file that a build cannot read. Photos count from 1. */
  | { kind: 'unreadable-file'; file: string }
  /** The editor does not offer this setting, or a build would not accept its value. */
  | { kind: 'bad-setting'; setting: string }
  /** Replacing this file would change a setting that the editor does not offer. */
  | { kind: 'owners-setting'; file: string }
  /** The file is a symbolic link, or lies below one. */
  | { kind: 'link'; path: string };

export interface Refusal {
  change: string;
  obstacle: Obstacle;
}

/** Thrown while a change is applied, to refuse that change alone. */
export class Blocked extends Error {
  constructor(readonly obstacle: Obstacle) {
    super(obstacle.kind);
  }
}
