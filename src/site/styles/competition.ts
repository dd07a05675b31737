// Moved: re-exported until its importers follow.
export * from './copiedFrom1.0.0/findEdits';
