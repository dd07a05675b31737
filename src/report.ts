/** A fault that the user can mend. Its message names the file, the cause and what to do. */
export class Problem extends Error {}

/** How a long task tells the user about warnings, steps and progress. */
export interface Report {
  warn(message: string): void;
  /** Information that is not a warning, such as a step that is starting. */
  note(message: string): void;
  progress(label: string, done: number, total: number): void;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** "1 dog", "2 dogs". */
export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}
