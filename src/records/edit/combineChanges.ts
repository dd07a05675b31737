// Each Save is stored as a step of its own, and is never rewritten: a step may already be in a
// commit whose answer was lost. The steps for one dog or page are combined into one waiting change
// whenever they are listed, applied, described in a commit or undone.
//
// For a new kind of change, add a case to `continues` and to `combine`.

import {
  kindOf,
  type Change,
  type DogChange,
  type DogReference,
  type DogRemoval,
  type Edit,
  type PageChange,
  type SettingsChange,
} from './changes';
import { mergeText } from './mergeText';

/** The steps that are about one dog or page, oldest first. */
export interface Group {
  steps: Change[];
  /** Their net effect, with the last step's id. Undefined if they cancel each other out. */
  change?: Change;
}

/** The change's dog, as the change leaves it. */
export function referenceAfter({ dog, values, photos, kind }: DogChange): DogReference {
  const { from = [], to = [] } = photos ?? {};
  return {
    ...dog,
    // A new dog's id is only a guess, since another dog may take it first.
    id: kind === 'add-dog' ? '' : dog.id,
    name: values.name?.to ?? dog.name,
    photos: [...dog.photos.filter((sha) => !from.includes(sha)), ...to],
    date: values.date?.to ?? dog.date,
  };
}

/** Compares two references by the rules of `findDog`. */
export function isSameDog(one: DogReference, other: DogReference): boolean {
  const hasName = one.name.toLowerCase() === other.name.toLowerCase();
  if (one.animalId && other.animalId && one.animalId !== other.animalId) return false;
  if (one.photos.length + other.photos.length === 0)
    return hasName && (one.date ?? '') === (other.date ?? '');
  return (hasName || one.id === other.id) && one.photos.some((sha) => other.photos.includes(sha));
}

/** Whether `later` is about the same thing as `earlier`. Nothing continues a dog's removal. */
function continues(earlier: Change, later: Change): boolean {
  switch (later.kind) {
    case 'add-dog':
    case 'restore-dog':
    case 'replace-file':
      return false;
    case 'edit-dog':
    case 'remove-dog':
      return (
        (earlier.kind === 'add-dog' || earlier.kind === 'edit-dog') &&
        isSameDog(referenceAfter(earlier), later.dog)
      );
    case 'edit-page':
      return earlier.kind === 'edit-page' && earlier.path === later.path;
    case 'edit-settings':
    case 'convert-workbook':
      return earlier.kind === later.kind;
  }
}

/**
 * Two edits of a text as one. The later may have started from a text that includes someone else's
 * paragraphs. Those go into `from` too, so that they do not count as mine.
 */
function combineText(earlier: Edit, later: Edit): Edit {
  // Two tabs had the same text open, so the later edit lacks the earlier one.
  if (later.from === earlier.from)
    return { from: later.from, to: mergeText(later.from, later.to, earlier.to).mine };
  return { from: mergeText(earlier.to, earlier.from, later.from).mine, to: later.to };
}

function combineEdits(
  earlier: Record<string, Edit>,
  later: Record<string, Edit>,
): Record<string, Edit> {
  const edits = Object.entries({ ...earlier, ...later }).map(([key, edit]): [string, Edit] => {
    const first = earlier[key];
    if (!first || first === edit) return [key, edit];
    return [
      key,
      kindOf(key) === 'long text' ? combineText(first, edit) : { ...edit, from: first.from },
    ];
  });
  return Object.fromEntries(edits.filter(([, { from, to }]) => from !== to));
}

function combinePhotos(earlier?: Edit<string[]>, later?: Edit<string[]>): DogChange['photos'] {
  if (!earlier || !later) return earlier ?? later;
  const addedByOthers = later.from.filter((key) => !earlier.to.includes(key));
  const from = [...new Set([...earlier.from, ...addedByOthers])];
  return from.join() === later.to.join() ? undefined : { from, to: later.to };
}

function combineDogChanges(earlier: DogChange, later: DogChange): DogChange | undefined {
  const values = combineEdits(earlier.values, later.values);
  const photos = combinePhotos(earlier.photos, later.photos);
  const keys = (later.photos ?? earlier.photos)?.to;
  const focus = Object.entries(combineEdits(earlier.focus, later.focus)).filter(
    ([key]) => keys?.includes(key) ?? true,
  );
  const removedClips = [...earlier.removedClips, ...later.removedClips];
  if (!photos && Object.keys(values).length + focus.length + removedClips.length === 0)
    return undefined;

  const brought = [...earlier.newPhotos, ...later.newPhotos];
  const added = photos?.to.filter((key) => !photos.from.includes(key)) ?? [];
  const { dog, kind } = earlier;
  return {
    ...later,
    kind,
    dog: kind === 'add-dog' ? { ...dog, name: values.name?.to ?? dog.name, photos: added } : dog,
    firstName: kind === 'add-dog' ? (earlier.firstName ?? dog.name) : undefined,
    values,
    photos,
    newPhotos: added.flatMap((key) => brought.find(({ sha }) => sha === key) ?? []),
    focus: Object.fromEntries(focus),
    removedClips,
    photoText: { ...earlier.photoText, ...later.photoText },
    statusAnswers: later.statusAnswers ?? earlier.statusAnswers,
  };
}

/** The removal of the dog as it was before `earlier`. A dog that was only just added needs none. */
function combineRemoval(earlier: DogChange, later: DogRemoval): DogRemoval | undefined {
  if (earlier.kind === 'add-dog') return undefined;
  const values = Object.entries(earlier.values).map(
    ([column, { from }]) => [column, from] as const,
  );
  const seen = later.dog.photos.filter((sha) => !earlier.newPhotos.some((own) => own.sha === sha));
  return {
    ...later,
    dog: { ...earlier.dog, photos: [...new Set([...earlier.dog.photos, ...seen])] },
    values: { ...later.values, ...Object.fromEntries(values) },
  };
}

function combinePageChanges(
  { text: earlier, newPhotos = [], droppedPictures = [] }: PageChange,
  later: PageChange,
): PageChange | undefined {
  const { from, to } = later.text;
  const text =
    earlier.from !== null && earlier.to !== null && from !== null && to !== null
      ? combineText({ from: earlier.from, to: earlier.to }, { from, to })
      : { from: earlier.from, to };
  if (text.from === text.to) return undefined;
  return {
    ...later,
    text,
    newPhotos: [...newPhotos, ...(later.newPhotos ?? [])].filter(
      ({ sha }, index, all) => all.findIndex((photo) => photo.sha === sha) === index,
    ),
    droppedPictures: [...droppedPictures, ...(later.droppedPictures ?? [])],
  };
}

function combineSettings(
  earlier: SettingsChange,
  later: SettingsChange,
): SettingsChange | undefined {
  const settings = combineEdits(earlier.settings, later.settings);
  const iconPng = settings.icon && (later.iconPng ?? earlier.iconPng);
  return Object.keys(settings).length > 0 ? { ...later, settings, iconPng } : undefined;
}

/** `continues(earlier, later)` holds, which settles the kind of `earlier`. */
function combine(earlier: Change, later: Change): Change | undefined {
  switch (later.kind) {
    case 'add-dog':
    case 'edit-dog':
      return combineDogChanges(earlier as DogChange, later);
    case 'remove-dog':
      return combineRemoval(earlier as DogChange, later);
    case 'edit-page':
      return combinePageChanges(earlier as PageChange, later);
    case 'edit-settings':
      return combineSettings(earlier as SettingsChange, later);
    case 'restore-dog':
    case 'replace-file':
    case 'convert-workbook':
      return later;
  }
}

/** Groups the steps, in the order in which the groups are to be applied. */
export function groupSteps(steps: Change[]): Group[] {
  const groups: Group[] = [];
  for (const step of steps) {
    const group = groups.find(({ change }) => change && continues(change, step));
    if (group?.change) {
      group.steps.push(step);
      group.change = combine(group.change, step);
      // A new name goes after the changes that may have used the old one in a bond.
      if (step.kind === 'edit-dog' && step.values.name)
        groups.push(...groups.splice(groups.indexOf(group), 1));
    } else if (step.kind === 'convert-workbook') {
      // An earlier change may go on to gain a value, which only the converted sheet can take.
      groups.unshift({ steps: [step], change: step });
    } else groups.push({ steps: [step], change: step });
  }
  return groups;
}

/** One change for each dog or page that the steps leave changed. */
export function combineChanges(steps: Change[]): Change[] {
  return groupSteps(steps).flatMap(({ change }) => change ?? []);
}

/** The steps of the waiting change that includes the step `id`. */
export function stepsOf(steps: Change[], id: string): Change[] {
  return groupSteps(steps).find((group) => group.steps.some((step) => step.id === id))?.steps ?? [];
}

/** Takes out the whole waiting change that includes the step `id`. */
export function undoChange(steps: Change[], id: string): Change[] {
  const undone = stepsOf(steps, id);
  return steps.filter((step) => !undone.includes(step));
}
