import { html } from '../../../views/html';
import { formatSize } from '../../../words/intl/formats';
import * as words from '../../../words/words';
import type { Progress } from '../../../worker/protocol';
import { isIosTab } from '../../ios';
import type { WorkerBridge } from '../workerBridge';

function isComplete({ savedBytes, totalBytes, state }: Progress): boolean {
  return savedBytes === totalBytes && state === 'done';
}

function describe(progress: Progress, isOn: boolean): string {
  const { state, savedBytes, totalBytes } = progress;
  if (state === 'full' && (isOn || totalBytes === 0)) return words.storageFull;
  if (state === 'waiting' && totalBytes === 0) return words.saveAllUnavailable;
  const [saved, total] = [formatSize(savedBytes), formatSize(totalBytes)];
  if (!isOn) return words.saveAllSize({ total });
  if (isComplete(progress)) return words.saveAllDone({ total });
  if (state === 'refused') return words.saveAllRefused({ saved, total });
  return (state === 'waiting' ? words.saveAllWaiting : words.saveAllSaving)({ saved, total });
}

function nameOfAction(progress: Progress, isOn: boolean): string {
  if (!isOn) return words.saveAllStart;
  const hasEnded = isComplete(progress) || ['full', 'refused'].includes(progress.state);
  return hasEnded ? words.saveAllRemove : words.saveAllCancel;
}

function createDialog(): HTMLDialogElement {
  const choice = html`<label class="choice" hidden><input type="checkbox" /> <span></span></label>`;
  const dialog = document.createElement('dialog');
  dialog.className = 'sheet';
  dialog.setAttribute('aria-labelledby', 'save-all-title');
  dialog.innerHTML = html`<h2 id="save-all-title">${words.saveAllButton}</h2>
    <p>${words.saveAllIntro}</p>
    ${isIosTab() && html`<p>${words.saveAllInstallFirst}</p>`}
    <p role="status">${words.saveAllMeasuring}</p>
    ${choice}${choice}
    <progress aria-label="${words.saveAllProgress}" hidden></progress>
    <div class="actions">
      <button class="button" type="button" disabled>${words.saveAllStart}</button>
      <button class="button secondary" type="button">${words.saveAllClose}</button>
    </div>`.markup;
  return dialog;
}

/** Offers the files behind a checkbox with their size, or hides it if there are none. */
function offer(box: HTMLInputElement, say: (size: { total: string }) => string, bytes = 0): void {
  box.parentElement!.hidden = bytes === 0;
  box.nextElementSibling!.textContent = say({ total: formatSize(bytes) });
}

/** Shows only what the worker has counted in storage, so "saved" is never a guess. */
export function openSaveAll(bridge: WorkerBridge): void {
  const dialog = document.body.appendChild(createDialog());
  const status = dialog.querySelector('[role=status]')!;
  const bar = dialog.querySelector('progress')!;
  const toggle = dialog.querySelector('button')!;
  const close = dialog.querySelector<HTMLButtonElement>('.secondary')!;
  const boxes = dialog.querySelectorAll('input');
  const [withAdopted, withVideos] = [boxes[0]!, boxes[1]!];
  withAdopted.checked = bridge.isSavingAdopted();
  // Videos that came to the site after Save all was turned on are not fetched unasked.
  withVideos.checked = !bridge.isSavingAll() || bridge.isSavingVideos();

  const draw = (progress: Progress): void => {
    const isOn = bridge.isSavingAll();
    const isDone = isComplete(progress);
    // A screen reader hears the outcome, not every photo.
    status.setAttribute('aria-busy', String(isOn && !isDone && progress.state === 'working'));
    status.textContent = describe(progress, isOn);
    offer(withAdopted, words.saveAllAdopted, progress.adoptedBytes);
    offer(withVideos, words.saveAllVideos, progress.videoBytes);
    const setSaving = (isSaving: boolean): void =>
      bridge.setSavingAll(
        isSaving,
        !!progress.videoBytes && withVideos.checked,
        withAdopted.checked,
      );
    withAdopted.onchange = withVideos.onchange = () => isOn && setSaving(true);
    bar.hidden = !isOn || isDone;
    bar.value = progress.savedBytes / (progress.totalBytes || 1);
    toggle.disabled = !isOn && !isDone && progress.totalBytes === 0;
    toggle.classList.toggle('secondary', isOn);
    toggle.textContent = nameOfAction(progress, isOn);
    toggle.onclick = () => {
      // Persistent storage is not evicted when the device runs low. Saving goes ahead without it
      // too.
      if (!isOn) navigator.storage?.persist().catch(() => {});
      setSaving(!isOn);
      draw({ ...progress, state: 'working', savedBytes: isOn ? 0 : progress.savedBytes });
    };
  };
  close.onclick = () => dialog.close();
  dialog.onclose = () => dialog.remove();
  bridge.onProgress(draw);
  dialog.showModal();
}
