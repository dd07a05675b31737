// Puts changes, obstacles, findings and errors into the volunteer's language.

import {
  namedColumns,
  type Change,
  type DogChange,
  type Obstacle,
  type PageChange,
} from '../../records/edit/changes';
import { isPostPath } from '../../records/edit/snapshot';
import type { FieldFinding } from '../../records/edit/viewSite';
import { UnusableSheet } from '../../records/sheet/findings';
import { messageOf } from '../../report';
import * as words from '../../words/words';
import { isFrontPage, pageTitle } from './pageText';
import { StoreError, type StoreFault } from '../protocol';
import { columnLabel, settingLabel, STATE_LABELS } from './labels';

const NEW_STATES = new Map([
  ['available', words.editNowAvailable],
  ['pending', words.editNowPending],
  ['adopted', words.editNowAdopted],
  ['hidden', words.editNowHidden],
]);

const TOKEN_FAULTS = ['token-expired', 'token-read-only', 'not-found'];

function describeEdit({ dog: { name }, values, photos, focus, removedClips }: DogChange): string {
  const fields = namedColumns(values).map(columnLabel);
  if (photos || Object.keys(focus).length > 0) fields.push(words.editPhotos);
  if (removedClips.length > 0) fields.push(words.editClips);
  const newState = NEW_STATES.get(values.status?.to ?? '');
  if (fields.length === 1 && newState) return newState({ name });
  if (fields.length === 1 && values.name)
    return words.editRenamed({ name, newName: values.name.to });
  return words.editChanged({ name, fields });
}

/** As the page's form writes it, in the front matter. */
const MARKED_DRAFT = /^(---|\+\+\+)\n(.+\n)*?draft *[:=] *true\n/;

function describePageChange({ path, text: { from, to } }: PageChange): string {
  const title = pageTitle({ path, text: to ?? from ?? '' });
  if (to && MARKED_DRAFT.test(to)) return words.editDraftSaved({ name: title });
  if (isPostPath(path) || isFrontPage(path)) {
    if (to === null) return words.editRemoved({ name: title });
    return (from === null ? words.editAdded : words.editPostChanged)({ name: title });
  }
  if (to === null) return words.editPageRemoved({ title });
  return from === null ? words.editPageAdded({ title }) : words.editPageChanged({ title });
}

export function describeChange(change: Change): string {
  switch (change.kind) {
    case 'add-dog':
      return words.editAdded({ name: change.dog.name });
    case 'edit-dog':
      return describeEdit(change);
    case 'remove-dog':
      return words.editRemoved({ name: change.dog.name });
    case 'edit-page':
      return describePageChange(change);
    case 'restore-dog':
      return words.editRestored({ name: change.dog.name, status: STATE_LABELS[change.state] });
    case 'replace-file':
      if (!change.to) return words.editFileRemoved({ path: change.path });
      return (change.from === undefined ? words.editFileAdded : words.editFileChanged)({
        path: change.path,
      });
    case 'edit-settings':
      return words.editSettingsChanged({ fields: Object.keys(change.settings).map(settingLabel) });
    case 'convert-workbook':
      return words.editConverted;
  }
}

export function describeObstacle(obstacle: Obstacle): string {
  switch (obstacle.kind) {
    case 'no-name':
      return words.editNoName;
    case 'no-photo':
      return words.editNoPhoto;
    case 'too-many-photos':
      return words.editTooManyPhotos;
    case 'workbook':
      return words.editWorkbookFirst;
    case 'changed-since':
      return words.editChangedSince;
    case 'overwritten':
      return words.editOverwritten;
    case 'dog-gone':
      return words.editDogGone;
    case 'sheet-would-break':
      return words.editSheetWouldBreak;
    case 'would-be-misread':
      return words.editWouldBeMisread(obstacle);
    case 'overruled':
      return words.editOverruled({ field: columnLabel(obstacle.column) });
    case 'not-a-page':
    case 'address-taken':
      return words.editNotAPage;
    case 'unreadable-file':
      return words.editUnreadableFile(obstacle);
    case 'owners-setting':
      return words.editOwnersSetting(obstacle);
    case 'bad-setting':
      return words.editBadSetting({ field: settingLabel(obstacle.setting) });
    case 'link':
      return words.editLinkedFile(obstacle);
  }
}

/** The form field beside which the obstacle's message is shown, if there is one. */
export function fieldOf(obstacle: Obstacle): string | undefined {
  if (obstacle.kind === 'overruled') return obstacle.column;
  if (obstacle.kind === 'no-name') return 'name';
  return ['no-photo', 'too-many-photos'].includes(obstacle.kind) ? 'photos' : undefined;
}

export function describeFinding(finding: FieldFinding): string {
  switch (finding.kind) {
    case 'reads-as':
      return finding.text ? words.editReadsAs(finding) : words.editNotUnderstood;
    case 'not-a-date':
    case 'day-or-month-first':
      return words.editNotADate;
    case 'not-a-focus':
      return words.editNotAFocus;
    case 'not-a-link':
      return words.editNotALink;
    case 'not-a-video':
      return words.editNotAVideo;
    case 'no-partner':
      return words.editNoPartner(finding);
    case 'not-an-answer':
      return words.editNotUnderstood;
  }
}

function describeFault(fault: StoreFault): string {
  switch (fault.kind) {
    case 'offline':
      return words.editOffline;
    case 'token-expired':
      return words.editTokenExpired;
    case 'token-read-only':
      return words.editTokenReadOnly;
    case 'branch-protected':
      return words.editBranchProtected;
    case 'not-found':
      return words.editRepositoryNotFound;
    case 'rate-limit':
      return words.editRateLimit({ count: Math.ceil(fault.retrySeconds / 60) });
    case 'busy':
      return words.editBusy;
    case 'unavailable':
      return words.editGitHubDown({ status: String(fault.status) });
    case 'already-published':
      return words.editAlreadyPublished;
    case 'maybe-published':
      return words.editMaybePublished;
    case 'no-git':
      return words.editNoGit;
    case 'no-repository':
      return words.editNoRepository;
    case 'no-commit':
      return words.editNoCommit;
    case 'build-failed':
      return words.editBuildFailed(fault);
    case 'no-remote':
      return words.editNoRemote;
    case 'no-branch':
      return words.editNoBranch;
    case 'no-identity':
      return words.editNoIdentity;
    case 'needs-pull':
      return words.editNeedsPull(fault);
    case 'push-refused':
      return words.editPushRefused(fault);
    case 'changed-by-hand':
      return words.editChangedByHand(fault);
    case 'disk-full':
      return words.editComputerFull;
    case 'failed':
      return words.editFailed(fault);
  }
}

export function isOffline(error: unknown): boolean {
  return error instanceof StoreError && error.fault.kind === 'offline';
}

/** Whether another token might help. */
export function isTokenFault(error: unknown): boolean {
  return error instanceof StoreError && TOKEN_FAULTS.includes(error.fault.kind);
}

/** Adds GitHub's own reason for a refusal to what is said of it. */
export function withReason(text: string, { fault }: StoreError): string {
  const reason = 'reason' in fault && fault.reason;
  return reason ? `${text} ${words.editGitHubSaid({ reason })}` : text;
}

export function describeError(error: unknown): string {
  if (error instanceof StoreError) return withReason(describeFault(error.fault), error);
  if (error instanceof UnusableSheet) {
    const { fault } = error;
    return 'row' in fault
      ? words.editSheetRowUnusable({ row: String(fault.row) })
      : words.editSheetUnusable;
  }
  if (error instanceof DOMException && error.name === 'QuotaExceededError')
    return words.editDeviceFull;
  return words.editFailed({ detail: messageOf(error) });
}
