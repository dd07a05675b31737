// Moved: re-exported until its importers follow.
export * from '../bundle';
export { memoizedBundle as keptBundle } from '../bundle';
