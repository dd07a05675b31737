// The site's `.dogville-news/` folder, which holds the keys, the local database and the address of
// a running `dogville serve`.
import fs from 'node:fs';
import path from 'node:path';

/** Keys and followers cannot be rebuilt, so they are kept apart from the caches in `.dogville/`. */
export function newsFolderPath(siteFolder: string, name: string): string {
  return path.join(siteFolder, '.dogville-news', name);
}

/** Like `newsFolderPath`, but first creates the folder, private to this user and ignored by git. */
export function prepareNewsFolderPath(siteFolder: string, name: string): string {
  const ignoreFile = newsFolderPath(siteFolder, '.gitignore');
  fs.mkdirSync(path.dirname(ignoreFile), { recursive: true, mode: 0o700 });
  if (!fs.existsSync(ignoreFile)) fs.writeFileSync(ignoreFile, '*\n');
  return newsFolderPath(siteFolder, name);
}

// `dogville serve` leaves its address here, so that `dogville notify` finds it on any port.
const SERVER_FILE = 'server.json';

export function saveServerAddress(folder: string, url: string): void {
  const text = `${JSON.stringify({ format: 1, url }, null, 2)}\n`;
  fs.writeFileSync(prepareNewsFolderPath(folder, SERVER_FILE), text);
}

export function readServerAddress(folder: string): string | undefined {
  try {
    const text = fs.readFileSync(newsFolderPath(folder, SERVER_FILE), 'utf8');
    const { format, url } = JSON.parse(text) as { format: unknown; url: string };
    return format === 1 ? new URL(url).href : undefined;
  } catch {
    return undefined;
  }
}

/** Does nothing if a server that started later has saved its own address. */
export function removeServerAddress(folder: string, url: string): void {
  if (readServerAddress(folder) === url)
    fs.rmSync(newsFolderPath(folder, SERVER_FILE), { force: true });
}
