import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Problem } from '../../report';

export const ENCODED_KEY = 'GOOGLE_APPLICATION_CREDENTIALS_BASE_64';
const KEY_FILE = 'GOOGLE_APPLICATION_CREDENTIALS';
const TOKEN = 'FIREBASE_TOKEN';

export interface Credentials {
  /** Where the credentials come from, for error messages. */
  source: string;
  /** The environment in which firebase-tools finds these credentials and no others. */
  env: NodeJS.ProcessEnv;
  /** Strings to redact from all output. */
  secrets: string[];
}

/**
 * The secret values in a JSON key. Throws `complaint`, as the parser's error would quote the key.
 */
function secretsInKey(key: Buffer, complaint: string): string[] {
  try {
    const members = JSON.parse(key.toString()) as Record<string, unknown>;
    if (typeof members.type === 'string') {
      const { private_key, refresh_token, client_secret } = members;
      return [private_key, refresh_token, client_secret].filter((text) => typeof text === 'string');
    }
  } catch {
    throw new Problem(complaint);
  }
  throw new Problem(complaint);
}

function readKeyFile(file: string): Buffer {
  try {
    return fs.readFileSync(file);
  } catch {
    // The variable's value is not printed: it may be the key itself, pasted by mistake.
    throw new Problem(
      `${KEY_FILE} does not name a file that can be read. Set it to the path of the service ` +
        `account's JSON key, or put the key itself into ${ENCODED_KEY}.`,
    );
  }
}

function hasSavedLogin(env: NodeJS.ProcessEnv): boolean {
  const settings = env.XDG_CONFIG_HOME || path.join(os.homedir(), '.config');
  try {
    const { user, tokens } = JSON.parse(
      fs.readFileSync(path.join(settings, 'configstore', 'firebase-tools.json'), 'utf8'),
    ) as { user?: object; tokens?: { refresh_token?: string } };
    return Boolean(user && tokens?.refresh_token);
  } catch {
    return false;
  }
}

/** Whether a person is signed in, by a token or a saved login. */
export function isSignedIn(env: NodeJS.ProcessEnv): boolean {
  return Boolean(env[TOKEN]?.trim()) || hasSavedLogin(env);
}

/** Leaves a person's sign-in as the only credentials in `env`. */
export function forgetDeployKeys(env: NodeJS.ProcessEnv): void {
  delete env[ENCODED_KEY];
  delete env[KEY_FILE];
}

/**
 * Uses the first that exists of: a base64 key (decoded into `scratchFolder`), a key file, a token
 * and a saved login. If there is none, firebase-tools must not be started, because it would fall
 * back on whatever account the machine has.
 */
export function chooseCredentials(
  given: NodeJS.ProcessEnv,
  scratchFolder: string,
): Credentials | undefined {
  const { [ENCODED_KEY]: encoded, [KEY_FILE]: keyFile, [TOKEN]: token, ...env } = given;
  // firebase-tools prefers a saved login to a key, so its config folder is swapped for an empty
  // one.
  const withKey = (file: string): NodeJS.ProcessEnv => ({
    ...env,
    [KEY_FILE]: file,
    XDG_CONFIG_HOME: scratchFolder,
  });

  if (encoded?.trim()) {
    const key = Buffer.from(encoded, 'base64');
    const secrets = secretsInKey(
      key,
      `${ENCODED_KEY} is not a JSON key in base64. Encode the service account's whole key file again.`,
    );
    const file = path.join(scratchFolder, 'key.json');
    fs.writeFileSync(file, key, { mode: 0o600 });
    return { source: ENCODED_KEY, env: withKey(file), secrets };
  }
  if (keyFile?.trim()) {
    const secrets = secretsInKey(
      readKeyFile(keyFile),
      `The file that ${KEY_FILE} names is not a JSON key. Download the service account's key again.`,
    );
    return { source: KEY_FILE, env: withKey(path.resolve(keyFile)), secrets };
  }
  if (token?.trim()) {
    return { source: TOKEN, env: { ...env, [TOKEN]: token.trim() }, secrets: [token.trim()] };
  }
  return hasSavedLogin(env) ? { source: 'your "firebase login"', env, secrets: [] } : undefined;
}
