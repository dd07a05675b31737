// Moved: re-exported until its importers follow.
export * from '../../catalog/fields';
