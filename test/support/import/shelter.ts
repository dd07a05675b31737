import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import sharp from 'sharp';
import { openSourceFolder } from '../../../src/host/editor/sourceFolder';
import { importSite, type ImportOptions } from '../../../src/import/importSite';
import { applyChanges } from '../../../src/records/edit/applyChanges';
import type { Change } from '../../../src/records/edit/changes';
import { changedFiles } from '../../../src/records/edit/snapshot';
import { viewSite, type DogView } from '../../../src/records/edit/viewSite';
import { recordSettings } from '../../../src/site/content/recordSettings';
import { loadSite } from '../../../src/site/settings/loadSite';

export function jpeg(seed: string, width = 16, height = 12) {
  const background = `#${createHash('sha256').update(seed).digest('hex').slice(0, 6)}`;
  return sharp({ create: { width, height, channels: 3, background } }).jpeg();
}

type Route = (url: URL, response: http.ServerResponse, request: http.IncomingMessage) => unknown;

const servers: http.Server[] = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

/** A shelter's system on loopback. It answers `/photos/…` with a picture, and all else with `body`. */
export async function startShelter(host = '127.0.0.1') {
  const shelter = {
    origin: '',
    body: '' as unknown,
    routes: {} as Record<string, Route>,
    requests: [] as { url: string; headers: http.IncomingHttpHeaders }[],
    photo: (name: string) => `${shelter.origin}/photos/${name}.jpg`,
    photoRequests: () => shelter.requests.filter(({ url }) => url.startsWith('/photos/')).length,
  };
  const server = http.createServer(async (request, response) => {
    const url = new URL(request.url!, shelter.origin);
    shelter.requests.push({ url: request.url!, headers: request.headers });
    const { body, routes } = shelter;
    if (routes[url.pathname]) await routes[url.pathname](url, response, request);
    else if (url.pathname.startsWith('/photos/'))
      response.end(await jpeg(url.pathname + url.search).toBuffer());
    else response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  servers.push(server);
  await once(server.listen(0, host), 'listening');
  shelter.origin = `http://${host}:${(server.address() as AddressInfo).port}`;
  return shelter;
}

/** No name is really looked up, and no pause is really waited. */
export function standInNetwork(names: Record<string, string> = {}) {
  const waits: number[] = [];
  return {
    waits,
    wait: async (seconds: number) => void waits.push(seconds),
    async resolve(name: string) {
      if (!names[name]) throw new Error(`${name} is not known`);
      return [{ address: names[name], family: 4 }];
    },
  };
}

/** Imports in this process, as with --yes. `answers` picks an option for each question that it matches. */
export async function runImport(
  folder: string,
  source?: string,
  { answers = [], ...options }: Partial<ImportOptions> & { answers?: [RegExp, string][] } = {},
) {
  const said: string[] = [];
  const say = (text: string) => void said.push(text);
  const owner = {
    say,
    accepts: async () => true,
    async choose(question: string, choices: string[]) {
      say(question);
      const answer = answers.find(([pattern]) => pattern.test(question))?.[1];
      return answer === undefined ? undefined : choices.findIndex((one) => one.startsWith(answer));
    },
  };
  const report = { warn: say, note: say, progress() {} };
  const summary = await importSite(folder, {
    source,
    owner: () => owner,
    report,
    network: standInNetwork(),
    ...options,
  });
  return [...said, summary].join('\n');
}

const sourcesOf = (folder: string) =>
  openSourceFolder({ folder, imagesFolder: path.join(folder, 'images') });

/** The site's dogs as the editor shows them, by name. */
export async function dogsOf(folder: string): Promise<Record<string, DogView>> {
  const { dogs } = await viewSite(sourcesOf(folder).read(), [], recordSettings(loadSite(folder)));
  return Object.fromEntries(dogs.map((dog) => [dog.name, dog]));
}

export async function statesOf(folder: string) {
  return Object.fromEntries(
    Object.values(await dogsOf(folder)).map(({ name, state }) => [name, state]),
  );
}

/** Saves a volunteer's change into the folder. `photos` are the bytes of its new photos, by `sha`. */
export async function saveAsVolunteer(
  folder: string,
  change: Change,
  photos: Record<string, Uint8Array> = {},
) {
  const sources = sourcesOf(folder);
  const before = sources.read();
  const { workspace, refusals } = await applyChanges(
    before,
    [change],
    recordSettings(loadSite(folder)),
  );
  expect(refusals).toEqual([]);
  for (const [sha, bytes] of Object.entries({ ...workspace.snapshot.contents, ...photos }))
    sources.keep(sha, bytes);
  sources.write(sources.journal(), changedFiles(before, workspace.snapshot));
}

/** Every file's bytes as text, by its path. `skip` leaves out the work files, unless it is given. */
export function filesOf(folder: string, skip = /^\.(dogville|git)\b/) {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return Object.fromEntries(
    names
      .filter((name) => !skip.test(name) && fs.statSync(path.join(folder, name)).isFile())
      .map((name) => [name, fs.readFileSync(path.join(folder, name), 'latin1')]),
  );
}

/** The files that hold a text, work files included. */
export const filesWith = (folder: string, text: RegExp) =>
  Object.entries(filesOf(folder, /^$/)).flatMap(([name, content]) =>
    text.test(content) ? name : [],
  );
