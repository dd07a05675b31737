// The build sets these, and drops the code behind one that is false.

/** Built by `dogville serve`. */
declare const DEVELOPMENT: boolean;
declare const NEWS: boolean;
declare const VIDEO: boolean;
/** False once `retireWorker` is set. */
declare const WORKER: boolean;
