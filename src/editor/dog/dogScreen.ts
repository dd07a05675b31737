import { fold } from '../../catalog/ids';
import { kindOf, type Change, type Obstacle } from '../../records/edit/changes';
import { changeDog, removeDog } from '../../records/edit/makeChanges';
import { needsPhoto, type DogView } from '../../records/edit/viewSite';
import * as words from '../../words/words';
import { describeFinding, describeObstacle, fieldOf } from '../say/describe';
import type { DogForm } from '../session/device';
import { tryOut, type Trial } from '../session/drafts';
import { confirmFirst } from '../ui/dialogs';
import { attempt, draw, onActions, onSubmit, part } from '../ui/dom';
import { finishForm, showFormTrouble, type Screen } from '../ui/screen';
import { fieldId, goToField, showRemarks } from './controls';
import { clipsView, dogFormView, formColumns } from './dogFormView';
import { formPictures, startPhotosField } from './photosField';
import { previewDog } from './previewDog';
import { drawOffers, suggestionsByColumn, takeOffers } from './suggestions';

/**
 * Today in the volunteer's time zone, as a new dog's date. A shrunk photo has no date to inherit,
 * and a dog with no date would be listed last.
 */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function dogFormFor(before?: DogView): DogForm {
  return {
    kind: 'dog',
    before,
    values: before ? { ...before.values } : { status: 'available', date: today() },
    photos: before?.photos.map(({ key, focus }) => ({ key, focus })) ?? [],
    newPhotos: [],
    clips: before?.clips ?? [],
  };
}

type Remark = [column: string, text: string];

/** What a build would accept, but is probably a slip: a date to come, or a second record. */
function doubtsAbout({ before, values }: DogForm, dogs: DogView[]): Remark[] {
  const remarks = Object.entries(values)
    .filter(([column]) => ['date', 'birth date'].includes(kindOf(column)))
    .filter(([, date]) => /^\d{4}(-|$)/.test(date) && date > today())
    .map(([column]): Remark => [column, words.editFutureDate]);
  const typed = fold(values.name?.trim() ?? '');
  const record = dogs.find((dog) => needsPhoto(dog) && fold(dog.name) === typed);
  return !before && record
    ? [...remarks, ['name', words.editHasRecord({ name: record.name })]]
    : remarks;
}

/**
 * Runs the form for a new or an existing dog: it checks values as they change, and previews, saves
 * or removes the dog.
 */
export function dogScreen(screen: Screen, form: DogForm): void {
  const { session, main, keepForm } = screen;
  const { dogs, columns: facts } = session.state.view!;
  const { before } = form;
  const columns = formColumns(facts);
  const suggestions = suggestionsByColumn(dogs, columns);
  const pictures = formPictures(screen, form);
  const untouched = JSON.stringify({ ...dogFormFor(before), before: undefined });
  const isTouched = (): boolean => JSON.stringify({ ...form, before: undefined }) !== untouched;
  const keep = (): Promise<void> => keepForm(isTouched() ? form : undefined);
  const changeOf = (): Change | undefined => changeDog(before, form);
  const tryForm = async (change = changeOf()): Promise<Trial> =>
    change ? tryOut(session, change) : { dog: before };

  draw(main, dogFormView(form, columns, suggestions));
  const element = part<HTMLFormElement>(main, 'form');
  for (const area of element.querySelectorAll('textarea'))
    area.value = form.values[area.dataset.column!] ?? '';
  const drawClips = (): unknown => draw(part(main, '.clips'), clipsView(form));

  function showFindings(dog?: DogView): void {
    const findings = (dog?.findings ?? []).map((finding): Remark => [
      finding.column === 'focus' ? 'photos' : finding.column,
      describeFinding(finding),
    ]);
    showRemarks(element, [...findings, ...doubtsAbout(form, dogs)]);
  }

  function showObstacle(obstacle: Obstacle): void {
    const column = fieldOf(obstacle) ?? '';
    showRemarks(element, [[column, describeObstacle(obstacle)]]);
    if (!goToField(column)) showFormTrouble(screen, obstacle);
  }

  let latestCheck: Promise<Trial> | undefined;

  async function check(): Promise<void> {
    const checking = (latestCheck = tryForm());
    const trial = await checking;
    if (checking !== latestCheck) return;
    if (!('obstacle' in trial)) return showFindings(trial.dog);
    const { obstacle } = trial;
    // A missing name or photo is not pointed out until Save.
    if (obstacle.kind !== 'overruled') showFindings();
    else showRemarks(element, [[fieldOf(obstacle) ?? '', describeObstacle(obstacle)]]);
  }

  const photosAdded = startPhotosField(document.getElementById(fieldId('photos'))!, {
    session,
    address: screen.address,
    form,
    pictures,
    keep,
    onChange: () => attempt(check),
  });

  function takeValue({ target, type }: Event): void {
    const { dataset, value } = target as HTMLInputElement;
    // Removing a saved form from the page may fire one last change event, which must not store the
    // form again.
    if (!dataset.column || screen.signal.aborted) return;
    form.values[dataset.column] = value;
    drawOffers(element, form.values, suggestions);
    attempt(keep);
    if (type === 'change') attempt(check);
  }
  element.addEventListener('input', takeValue);
  element.addEventListener('change', takeValue);

  onSubmit(element, async () => {
    if (!(await photosAdded())) return;
    const change = changeOf();
    const trial = await tryForm(change);
    if ('obstacle' in trial) return showObstacle(trial.obstacle);
    await finishForm(screen, change);
  });

  onActions(main, {
    async preview() {
      await photosAdded();
      const trial = await tryForm();
      if ('obstacle' in trial) showObstacle(trial.obstacle);
      else if (trial.dog?.leftOut === 'no-photo') showObstacle({ kind: 'no-photo' });
      else if (trial.dog) previewDog(session.info.site, trial.dog, dogs, form.photos, pictures);
    },
    async remove() {
      const question = words.editRemoveDogQuestion({ name: before!.name });
      if (!(await confirmFirst(question, words.editRemoveDogDetail, words.editRemove))) return;
      const change = removeDog(before!);
      const trial = await tryOut(session, change);
      if ('obstacle' in trial) showObstacle(trial.obstacle);
      else await finishForm(screen, change);
    },
    removeClip(path) {
      form.clips = form.clips.filter((clip) => clip.path !== path);
      drawClips();
      return keep();
    },
  });

  takeOffers(element);
  drawOffers(element, form.values, suggestions);
  drawClips();
  attempt(check);
}
