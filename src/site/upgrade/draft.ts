// Moved: re-exported until its importers follow.
export * from './trialCopy';
export { makeTrialCopy as makeDraft, type TrialCopy as Draft } from './trialCopy';
