import type { Report } from '../report';
import type { Google } from './google/google';

/** The person at the terminal. */
export interface Owner {
  say(text: string): void;
  /** An empty answer takes `suggestion`. */
  ask(question: string, suggestion?: string): Promise<string>;
  /** Does not show what is typed. */
  askSecret(question: string): Promise<string>;
  /** An empty answer gives `byDefault`. */
  confirm(question: string, byDefault: boolean): Promise<boolean>;
  /** Prints the address, and tries to open it in a browser. */
  open(address: string): void;
}

/** What all steps work on. */
export interface Launch {
  folder: string;
  google: Google;
  report: Report;
}

export interface Progress {
  state: 'done' | 'to do' | 'not known';
  detail: string;
}

export const done = (detail: string): Progress => ({ state: 'done', detail });
export const toDo = (detail: string): Progress => ({ state: 'to do', detail });

export interface Step {
  title: string;
  /** Finds out from the files and the services how far the step is. It changes nothing. */
  look(launch: Launch): Promise<Progress>;
  /** Does what is missing. It must cope with whatever an earlier, killed run left. */
  run(launch: Launch, owner: Owner): Promise<void>;
  /** How to do the step without `launch`. */
  byHand: string;
}

/** The owner said no, or ended the input. */
export class Declined extends Error {}

/** Says what is about to be created or changed, and stops the launch unless the owner agrees. */
export async function announce(owner: Owner, plan: string): Promise<void> {
  if (!(await owner.confirm(`${plan} Go on?`, true))) throw new Declined();
}

/** Asks until `read` makes something of the answer. */
export async function askUntil<Value>(
  owner: Owner,
  { question, suggestion, hint }: { question: string; suggestion?: string; hint: string },
  read: (answer: string) => Value | undefined,
): Promise<Value> {
  for (;;) {
    const value = read(await owner.ask(question, suggestion));
    if (value !== undefined) return value;
    owner.say(hint);
  }
}
