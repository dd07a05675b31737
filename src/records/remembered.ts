// Moved: re-exported until its importers follow.
export { memoize, memoize as remembered } from './memoize';
