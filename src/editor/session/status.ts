// What the editor says about publishing. It is worked out from the state each time that it is
// drawn, so no message can outlast what made it true.

import { StoreError } from '../protocol';
import { isPublished, waitingChanges, type Deploy, type State } from './session';

export type PublishStatus =
  | Deploy
  | { step: 'nothing-new' }
  /** The connection broke during Publish, and is back. */
  | { step: 'cut-off' }
  | { step: 'failed'; error: unknown };

export function publishStatus(state: State): PublishStatus | undefined {
  const { publishing, deploy, reading, readError } = state;
  if (publishing?.step === 'sending') return undefined;
  if (waitingChanges(state).length > 0) {
    // Any word of success would seem to be about the changes that are listed below it.
    if (publishing?.step !== 'failed') return undefined;
    const { error } = publishing;
    const wasOffline = error instanceof StoreError && error.fault.kind === 'offline';
    return wasOffline && !readError ? { step: 'cut-off' } : publishing;
  }
  if (publishing?.step !== 'failed') return publishing ?? deploy;
  // Only the answer was lost, if a later reading has what was sent.
  return publishing.steps.some((id) => isPublished(reading, id)) ? { step: 'sent' } : deploy;
}
