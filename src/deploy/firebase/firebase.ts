// Runs firebase-tools: finds the installed package, gives it a private scratch folder and
// credentials, and turns its failures into advice.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { Problem } from '../../report';
import { compareVersions } from '../../site/compareVersions';
import { isRunning, STOP_SIGNALS } from '../../site/output/processes';
import { readJsonFile } from '../../site/settings/readOwnerFile';
import { PACKAGE_FOLDER } from '../../site/site';
import { chooseCredentials, type Credentials } from './credentials';
import type { Project } from './readProject';

/** The version that DogVille is tested with. */
export const FIREBASE_TOOLS_VERSION = '15.38.1';
/** An earlier major version differs in its commands and in the modules that DogVille loads. */
const OLDEST_VERSION = '15.0.0';

interface Installed {
  folder: string;
  version: string;
}

function installedIn(root: string): Installed[] {
  const folder = path.join(root, 'node_modules', 'firebase-tools');
  const file = path.join(folder, 'package.json');
  if (!fs.existsSync(file)) return [];
  const { version = '0' } = readJsonFile<Partial<Installed>>(file, { type: 'object' });
  return [{ folder, version }];
}

/** The folder of the firebase-tools package. It is large, so only those who deploy install it. */
export function findFirebaseTools(siteFolder: string, packageFolder = PACKAGE_FOLDER): string {
  const toolsFolders = [siteFolder, packageFolder].map((root) =>
    path.join(root, 'tools', 'firebase'),
  );
  const installed = [siteFolder, ...toolsFolders].flatMap(installedIn);
  const atLeast = (wanted: string): Installed | undefined =>
    installed.find(({ version }) => compareVersions(version, wanted) >= 0);
  const found = atLeast(FIREBASE_TOOLS_VERSION) ?? atLeast(OLDEST_VERSION);
  if (found) return found.folder;

  const [old] = installed;
  const isLocked = fs.existsSync(path.join(siteFolder, 'tools', 'firebase', 'package-lock.json'));
  const isLockOld = installedIn(path.join(siteFolder, 'tools', 'firebase')).length > 0;
  const command =
    isLocked && !isLockOld
      ? 'npm ci --prefix tools/firebase'
      : `npm install --save-dev --save-exact firebase-tools@${FIREBASE_TOOLS_VERSION}`;
  const requirement = old
    ? `${OLDEST_VERSION} or later, and ${old.folder} is ${old.version}`
    : 'and it is not installed';
  throw new Problem(`This needs firebase-tools ${requirement}. Get it with: ${command}`);
}

const PREFIX = 'dogville-deploy-';

function remove(folder: string): void {
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

/** Removes the scratch folders of earlier deploys that were killed before they could clean up. */
function removeLeftovers(parent: string): void {
  for (const name of fs.readdirSync(parent).filter((entry) => entry.startsWith(PREFIX))) {
    const folder = path.join(parent, name);
    const owner = fs.lstatSync(folder, { throwIfNoEntry: false })?.uid;
    const pid = Number(/^(\d+)-/.exec(name.slice(PREFIX.length))?.[1]);
    if (pid && owner === (process.getuid?.() ?? 0) && !isRunning(pid)) remove(folder);
  }
}

/**
 * Runs `work` with a private folder outside the site, and removes the folder however the work ends.
 * On a signal such as Ctrl+C, `stopped` is aborted before the folder is removed.
 */
export async function withScratchFolder<Result>(
  siteFolder: string,
  work: (folder: string, stopped: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const isInSite = (os.tmpdir() + path.sep).startsWith(siteFolder + path.sep);
  const parent = isInSite ? os.homedir() : os.tmpdir();
  removeLeftovers(parent);
  const folder = fs.mkdtempSync(path.join(parent, `${PREFIX}${process.pid}-`));
  const stopping = new AbortController();
  const stop = (signal: NodeJS.Signals): void => {
    stopping.abort();
    remove(folder);
    process.exit(128 + os.constants.signals[signal]);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    return await work(folder, stopping.signal);
  } finally {
    remove(folder);
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}

/** An entry in firebase-tools' debug log starts with its level, and may span several lines. */
const ENTRY_START = /^(?=\[(?:debug|info|warn|error)\] )/m;
const FAILED_STEP = /^\[debug\] \[[^\]]+\] (\{\n {2}"endpoint":[^]*\})\s*$/;

interface LoggedError {
  message?: string;
  original?: LoggedError;
}

/** The error messages in a log entry. A failed step also logs its requests, which are left out. */
function messagesIn(entry: string): string[] {
  if (entry.startsWith('[error] ')) return [entry.slice('[error] '.length).trim()];
  const messages: string[] = [];
  try {
    let error = JSON.parse(FAILED_STEP.exec(entry)?.[1] ?? '{}') as LoggedError | undefined;
    for (; error; error = error.original) if (error.message) messages.push(error.message);
  } catch {
    // The log was cut off.
  }
  return messages;
}

/** With `--json`, a failed deploy of functions gives a generic error. The cause is in the log. */
function readLoggedErrors(logFile: string): string[] {
  if (!fs.existsSync(logFile)) return [];
  const messages = fs
    .readFileSync(logFile, 'utf8')
    .split(ENTRY_START)
    .flatMap(messagesIn)
    .filter((message) => message && !message.includes('error deploying functions'))
    // Signed URLs and access tokens grant access, so they are redacted.
    .map((message) => message.replace(/\S*(signature=|token=|ya29\.)\S+|Bearer \S+/gi, '[secret]'));
  return [...new Set(messages)];
}

export interface ApiRequest {
  method: 'GET' | 'PATCH';
  path: string;
  queryParams: Record<string, string | number>;
  body?: object;
}

/** firebase-tools, signed in to one project. */
export interface Firebase {
  project: Project;
  /** The scratch folder in which firebase-tools runs and finds its `firebase.json`. */
  folder: string;
  /** Runs a command. `purpose` ends the sentence "Could not …". */
  run<Result>(purpose: string, ...args: string[]): Promise<Result>;
  /** Calls the Hosting API directly, where firebase-tools has no command. */
  request<Result>(purpose: string, request: ApiRequest): Promise<Result>;
}

interface CommandOutput {
  status?: string;
  result?: unknown;
  error?: string;
}

/** Parses the JSON at the end of the output. A hook or a library may have printed before it. */
function parseCommandOutput(stdout: string): CommandOutput {
  try {
    return JSON.parse(stdout.slice(`\n${stdout}`.lastIndexOf('\n{'))) as CommandOutput;
  } catch {
    return {};
  }
}

function adviceFor(cause: string, { source }: Credentials): string {
  if (/error deploying functions/.test(cause))
    return 'Check the plan and the roles in docs/news.md, and try again.';
  if (/authenticat|credentials|\b401\b/i.test(cause)) {
    return `Firebase did not accept ${source}. Make a new key, or sign in again.`;
  }
  if (/\b403\b|permission|Failed to get Firebase project/i.test(cause)) {
    return `Check the project in .firebaserc, and that the account behind ${source} has the roles in docs/deploy.md.`;
  }
  if (
    /determine the default site|could not find (the |channels for )?sites?\b|\/sites\/.*\b404\b/i.test(
      cause,
    )
  ) {
    return (
      'The project has no such Hosting site. Open Hosting in the Firebase console and choose ' +
      '"Get started", or mend "site" in firebase.json.'
    );
  }
  if (/\b429\b|quota/i.test(cause)) {
    return 'Delete old previews or releases under Hosting in the Firebase console, and try again.';
  }
  return 'Check your connection and firebase.json, and try again.';
}

/**
 * Runs `work` with firebase-tools, using `config` as its `firebase.json`. Each run gets a new
 * folder, because firebase-tools caches hashes by file time, which can leave a change unpublished.
 */
export function withFirebase<Result>(
  { siteFolder, project, config }: { siteFolder: string; project: Project; config: object },
  work: (firebase: Firebase) => Promise<Result>,
): Promise<Result> {
  const tools = findFirebaseTools(siteFolder);
  const cli = path.join(tools, 'lib', 'bin', 'firebase.js');
  return withScratchFolder(siteFolder, (folder, signal) => {
    const credentials = chooseCredentials(process.env, folder);
    if (!credentials) {
      throw new Problem(
        'There are no credentials for Firebase. On your own computer, sign in with this, and try again:\n' +
          `  node "${cli}" login\n` +
          "In a pipeline, set GOOGLE_APPLICATION_CREDENTIALS_BASE_64 to a service account's key.",
      );
    }
    fs.writeFileSync(path.join(folder, 'firebase.json'), JSON.stringify(config));
    fs.writeFileSync(
      path.join(folder, '.firebaserc'),
      JSON.stringify({ targets: project.targets }),
    );
    const logFile = path.join(folder, 'firebase-debug.log');
    const env = {
      ...credentials.env,
      FIREBASE_DEBUG_PATH: logFile,
      METADATA_SERVER_DETECTION: 'none',
      NO_UPDATE_NOTIFIER: '1',
    };
    const options = { cwd: folder, env, signal, killSignal: 'SIGKILL', maxBuffer: 1e8 } as const;

    const runScript = <Answer>(purpose: string, args: string[]): Promise<Answer> =>
      new Promise((resolve, reject) => {
        execFile(process.execPath, args, options, (_, stdout, stderr) => {
          const { status, result, error } = parseCommandOutput(stdout);
          if (status === 'success') return resolve(result as Answer);
          const logged = /error deploying functions/.test(error ?? '')
            ? readLoggedErrors(logFile)
            : [];
          const cause = credentials.secrets.reduce(
            (text, secret) => text.replaceAll(secret, '[secret]'),
            stripVTControlCharacters([error ?? stderr, ...logged].join('\n')).trim() ||
              'firebase-tools gave no reason.',
          );
          const advice = adviceFor(cause, credentials);
          reject(new Problem(`Could not ${purpose}: ${cause}\n${advice}`));
        }).stdin?.end();
      });
    const api = path.join(__dirname, 'hostingApiProcess.js');
    return work({
      project,
      folder,
      run: (purpose, ...args) =>
        runScript(purpose, [cli, ...args, '--project', project.id, '--json']),
      request: (purpose, request) =>
        runScript(purpose, [api, tools, project.id, JSON.stringify(request)]),
    });
  });
}
