// Google's services, as the signed-in owner. firebase-tools is slow to load, so one process answers
// all the calls of a launch.
import { fork, spawnSync, type ChildProcess } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { isSignedIn } from '../../deploy/firebase/credentials';
import { findFirebaseTools, withScratchFolder } from '../../deploy/firebase/firebase';
import { Problem } from '../../report';

/** For what firebase-tools has no function for, or only one that also changes something. */
export interface Request {
  /** The function in firebase-tools' `api.js` that gives the service's address. */
  origin: 'firebaseApiOrigin' | 'resourceManagerOrigin' | 'iamOrigin';
  method: 'GET' | 'DELETE';
  path: string;
}

export type Call = Request | { module: string; name: string; args: unknown[] };

export interface Answer {
  result?: unknown;
  failure?: { message: string; status?: number };
}

export class GoogleError extends Problem {
  constructor(
    message: string,
    readonly status?: number,
  ) {
    super(message);
  }
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof GoogleError && statuses.includes(error.status ?? 0);
}

/** Make one call at a time. */
export interface Google {
  /** Calls a function of firebase-tools. `module` is its file's path in `lib/`. */
  call<Result>(module: string, name: string, ...args: unknown[]): Promise<Result>;
  request<Result>(request: Request): Promise<Result>;
  /** Runs `firebase login` on the terminal. */
  signIn(): Promise<void>;
  close(): void;
}

const QUIET = { METADATA_SERVER_DETECTION: 'none', NO_UPDATE_NOTIFIER: '1' };

function send(child: ChildProcess, call: Call): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Problem('firebase-tools ended without an answer.'));
    child.once('exit', fail).once('message', (answer: Answer) => {
      child.off('exit', fail);
      resolve(answer);
    });
    child.send(call, (error) => error && fail());
  });
}

export function connectToGoogle(siteFolder: string): Google {
  let child: ChildProcess | undefined;
  const close = (): void => {
    child?.kill();
    child = undefined;
  };

  async function ask<Result>(call: Call): Promise<Result> {
    if (!isSignedIn(process.env)) throw new GoogleError('You are not signed in to Google.', 401);
    child ??= fork(path.join(__dirname, 'googleProcess.js'), [findFirebaseTools(siteFolder)], {
      cwd: os.tmpdir(),
      env: { ...process.env, ...QUIET },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    const { result, failure } = await send(child, call);
    if (!failure) return result as Result;
    const message = stripVTControlCharacters(failure.message);
    // firebase-tools gives no status when Google wants a fresh sign-in.
    throw new GoogleError(message, message.includes('login --reauth') ? 401 : failure.status);
  }

  function signIn(): Promise<void> {
    close();
    const cli = path.join(findFirebaseTools(siteFolder), 'lib', 'bin', 'firebase.js');
    // The scratch folder takes firebase-tools' log. `--reauth` also replaces an expired sign-in.
    return withScratchFolder(siteFolder, (cwd) => {
      const { status } = spawnSync(process.execPath, [cli, 'login', '--reauth', '--interactive'], {
        cwd,
        env: { ...process.env, ...QUIET },
        stdio: 'inherit',
      });
      if (status !== 0) throw new Problem('The sign-in to Google failed, for the reason above.');
      return Promise.resolve();
    });
  }

  return {
    call: (module, name, ...args) => ask({ module, name, args }),
    request: ask,
    signIn,
    close,
  };
}
