import { fold } from '../../catalog/ids';
import { kindOf, type Change, type Obstacle } from '../../records/edit/changes';
import { isSameDog, referenceAfter } from '../../records/edit/combineChanges';
import { changeDog, referenceTo, removeDog } from '../../records/edit/makeChanges';
import { needsPhoto, type DogView } from '../../records/edit/viewSite';
import * as words from '../../words/words';
import { describeFinding, describeObstacle, fieldOf } from '../say/describe';
import type { DogForm } from '../session/device';
import { tryOut, type Trial } from '../session/drafts';
import { waitingChanges, type Session } from '../session/session';
import { confirmFirst } from '../ui/dialogs';
import { attempt, draw, onActions, onSubmit, part, whileWorking } from '../ui/dom';
import { ADDRESSES, finishForm, showFormTrouble, type Screen } from '../ui/screen';
import { fieldId, goToField, showRemarks } from './controls';
import { clipsView, dogFormView, formColumns, liveLinksView } from './dogFormView';
import { dogFormFor, today } from '../session/freshForms';
import { formPictures, startPhotosField } from './photosField';
import { previewDog } from './previewDog';
import { drawOffers, suggestionsByColumn, takeOffers } from './suggestions';

/** Whether the live site has the dog's page, at the address that the editor knows. */
function isLive({ state }: Session, dog: DogView): boolean {
  const isAwaited = (change: Change): boolean =>
    (change.kind === 'add-dog' || change.kind === 'edit-dog') &&
    (!!change.values.name || change.values.status?.from === 'hidden') &&
    isSameDog(referenceAfter(change), referenceTo(dog));
  const hasLivePicture = !!dog.cover || dog.photos.some(({ published }) => published);
  return hasLivePicture && dog.state !== 'hidden' && !waitingChanges(state).some(isAwaited);
}

/**
 * The day of adoption that goes with a status that was just chosen. A date in that column makes a
 * dog adopted, so one that comes back loses it.
 */
function adoptionDay(status: string, before?: DogView): string {
  const known = before?.values['adopted on'] ?? '';
  if (before?.state !== 'adopted') return status === 'adopted' ? today() : known;
  return ['adopted', 'hidden'].includes(status) ? known : '';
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

  const liveLinks = before && isLive(session, before) && liveLinksView(session.info.site, before);
  draw(main, dogFormView(form, columns, suggestions, liveLinks));
  const element = part<HTMLFormElement>(main, 'form');
  for (const area of element.querySelectorAll('textarea'))
    area.value = form.values[area.dataset.column!] ?? '';
  const drawClips = (): unknown => draw(part(main, '.clips'), clipsView(form));

  const showAdoption = (): unknown =>
    part(main, '.adoption').toggleAttribute('hidden', form.values.status !== 'adopted');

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
    if (dataset.column === 'status' && value !== form.values.status) {
      const day = part<HTMLInputElement>(main, '[data-column="adopted on"]');
      form.values['adopted on'] = day.value = adoptionDay(value, before);
    }
    form.values[dataset.column] = value;
    showAdoption();
    drawOffers(element, form.values, suggestions);
    attempt(keep);
    if (type === 'change') attempt(check);
  }
  element.addEventListener('input', takeValue);
  element.addEventListener('change', takeValue);

  /** Saves the dog, and goes on to the list or to the form for a littermate. */
  async function save(next: 'list' | 'littermate'): Promise<void> {
    if (!(await photosAdded())) return;
    const change = changeOf();
    const trial = await tryForm(change);
    if ('obstacle' in trial) return showObstacle(trial.obstacle);
    const sibling = next === 'littermate' ? trial.dog : undefined;
    await finishForm(screen, change, sibling && ADDRESSES.littermate(sibling.id));
  }

  onSubmit(element, () => save('list'));
  onActions(main, {
    addLittermate: () => whileWorking(element, () => save('littermate')),
    share: () =>
      whileWorking(element, async () =>
        (await import('../share/shareDog')).shareDog(screen, before!),
      ),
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
  showAdoption();
  attempt(check);
}
