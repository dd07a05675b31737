// The HTTP API through which the editor's page uses the site's own folder as its store. Save and
// Undo are in savedChanges.ts, and Publish is in publishFolder.ts.

import fs from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { validate, type Schema } from 'jsonschema';
import pLimit from 'p-limit';
import { FOLDER_API, StoreError, type StoreFault } from '../../editor/protocol';
import { SETTING_NAMES, type Change } from '../../records/edit/changes';
import { MAX_NEW_PHOTO_BYTES, toNewPhoto } from '../../records/edit/newPhoto';
import { type FileChange, type Snapshot } from '../../records/edit/snapshot';
import { UnusableSheet } from '../../records/sheet/findings';
import { messageOf } from '../../report';
import { recordSettings } from '../../site/content/recordSettings';
import type { SourceFolders } from '../../site/editor/listSources';
import type { Site } from '../../site/site';
import { compareWithFolder, listCommits } from './folderHistory';
import { findHandChanges, lastPushed } from './handChanges';
import { isOnLiveSite } from './liveCheck';
import { findOverwritten, redoOverwritten, undoOverwritten } from './overwritten';
import { checkNotPushed, publishFolder, settlePush } from './publishFolder';
import {
  forgetPublished,
  readFolder,
  saveChanges,
  undoSaved,
  type DraftsRequest,
} from './savedChanges';
import { openSourceFolder, type FolderContext } from './sourceFolder';

class BadRequest extends Error {
  constructor(
    message: string,
    readonly status = 400,
  ) {
    super(message);
  }
}

const text = { type: 'string' };
const sha = { ...text, pattern: '^[0-9a-f]{40}$' };
const size = { type: 'integer' };
const list = (items: Schema): Schema => ({ type: 'array', items });
const map = (additionalProperties: Schema): Schema => ({ type: 'object', additionalProperties });
const record = (required: Record<string, Schema>, optional = {}): Schema => ({
  type: 'object',
  properties: { ...required, ...optional },
  required: Object.keys(required),
});
const edit = (value: Schema): Schema => record({ from: value, to: value });
const change = (kinds: Change['kind'][], required = {}, optional = {}): Schema =>
  record({ format: { enum: [1] }, id: text, kind: { enum: kinds }, ...required }, optional);

const dog = record({ id: text, name: text, photos: list(text) }, { animalId: text, date: text });
const newPhoto = record({ sha, size, extension: { ...text, pattern: '^\\w+$' } });
const CHANGE: Schema = {
  anyOf: [
    change(
      ['add-dog', 'edit-dog'],
      {
        dog,
        values: map(edit(text)),
        newPhotos: list(newPhoto),
        focus: map(edit(text)),
        removedClips: list(sha),
        photoText: map(
          record({ keywords: list(text) }, { title: text, caption: text, date: text }),
        ),
      },
      { photos: edit(list(text)) },
    ),
    change(['remove-dog'], { dog, values: map(text) }),
    change(
      ['edit-page'],
      { path: text, text: edit({ type: ['string', 'null'] }) },
      { newPhotos: list(newPhoto), droppedPictures: list(text) },
    ),
    change(['restore-dog'], {
      dog,
      state: text,
      files: list(record({ path: text, sha, size })),
      pictures: list(text),
      rows: list(list(list(text))),
    }),
    change(
      ['replace-file'],
      { path: text },
      { from: sha, to: record({ sha, size }, { base64: text }) },
    ),
    change(
      ['edit-settings'],
      {
        settings: {
          ...record({}, Object.fromEntries(SETTING_NAMES.map((name) => [name, edit(text)]))),
          additionalProperties: false,
        },
      },
      { iconPng: { ...text, pattern: '^[A-Za-z0-9+/]*={0,2}$' } },
    ),
    change(['convert-workbook']),
  ],
};

async function readBody(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  // Read an oversized body to its end, or the sender would see a broken connection and not the
  // error.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MAX_NEW_PHOTO_BYTES) chunks.push(chunk);
  }
  if (size > MAX_NEW_PHOTO_BYTES) throw new BadRequest('The request is too large.', 413);
  return Buffer.concat(chunks);
}

async function readJson<Value>(request: IncomingMessage, schema: Schema): Promise<Value> {
  const body = await readBody(request);
  try {
    const value: unknown = JSON.parse(body.toString());
    validate(value, schema, { throwError: true });
    return value as Value;
  } catch (error) {
    throw new BadRequest(`The request was not understood: ${messageOf(error)}`);
  }
}

function readDelivery(request: IncomingMessage): Promise<DraftsRequest> {
  return readJson(
    request,
    record({ drafts: list(CHANGE) }, { choices: map({ enum: ['mine', 'theirs'] }) }),
  );
}

async function readChangeId(request: IncomingMessage): Promise<string> {
  return (await readJson<{ change: string }>(request, record({ change: text }))).change;
}

async function readFileChanges(request: IncomingMessage): Promise<FileChange[]> {
  const schema = record({ files: list(record({ path: text }, { before: sha, after: sha })) });
  return (await readJson<{ files: FileChange[] }>(request, schema)).files;
}

export interface ServedSite extends SourceFolders {
  site: () => Site;
  outFolder: string;
  /** Why the last build failed, if it did. */
  buildFailure?: () => string | undefined;
}

export type FolderApi = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

type Route = (request: IncomingMessage, query: URLSearchParams) => Promise<object>;

const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "default-src 'none'; sandbox",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

function faultOf(error: unknown): StoreFault {
  if (error instanceof StoreError) return error.fault;
  const isFull = ['ENOSPC', 'EDQUOT'].includes((error as NodeJS.ErrnoException).code ?? '');
  return isFull ? { kind: 'disk-full' } : { kind: 'failed', detail: messageOf(error) };
}

function withBase64(snapshot: Snapshot): object {
  const contents = Object.entries(snapshot.contents).map(
    ([sha, bytes]) => [sha, Buffer.from(bytes).toString('base64')] as const,
  );
  return { ...snapshot, contents: Object.fromEntries(contents) };
}

function sendJson(response: ServerResponse, status: number, value: object): void {
  response
    .writeHead(status, { ...HEADERS, 'Content-Type': 'application/json' })
    .end(JSON.stringify(value));
}

/**
 * Handles the requests of the editor's `folderStore`. Those that read or change the saved changes
 * run one at a time.
 */
export function folderApi(served: ServedSite): FolderApi {
  const folder = openSourceFolder(served);
  const oneAtATime = pLimit(1);
  const enqueue = <Result>(work: (context: FolderContext) => Promise<Result>): Promise<Result> =>
    oneAtATime(() => work({ folder, settings: recordSettings(served.site()) }));

  const routes = new Map<string, Route>(
    Object.entries<Route>({
      'GET reading': () =>
        enqueue(async (context) => {
          await forgetPublished(context);
          const reading = await readFolder(context);
          const pushed = await lastPushed(folder.root);
          return {
            ...withBase64(reading),
            byHand: pushed ? await findHandChanges(context, pushed) : [],
            overwritten: (await findOverwritten(context)).map(({ refusal }) => refusal),
            buildFailure: served.buildFailure?.(),
          };
        }),
      'GET commits'(_, query) {
        const page = Number(query.get('page'));
        if (!Number.isInteger(page) || page < 1) throw new BadRequest('There is no such page.');
        return listCommits(folder, page);
      },
      'GET commit'(_, query) {
        const commit = query.get('sha') ?? '';
        if (!validate(commit, sha).valid) throw new BadRequest('There is no such commit.');
        return enqueue(async () =>
          withBase64((await compareWithFolder(folder, commit, folder.read())).snapshot),
        );
      },
      'GET file'(_, query) {
        const file = folder.find(query.get('sha') ?? '');
        if (!file) throw new BadRequest('That file is no longer in the folder.', 404);
        return Promise.resolve(fs.createReadStream(file));
      },
      async 'POST photo'(request) {
        const bytes = await readBody(request);
        const photo = await toNewPhoto(bytes);
        if ('fault' in photo) throw new BadRequest(`That photo was refused: ${photo.fault}.`);
        folder.keep(photo.sha, bytes);
        return photo;
      },
      async 'POST save'(request) {
        const delivery = await readDelivery(request);
        return enqueue((context) => settlePush(context).then(() => saveChanges(context, delivery)));
      },
      async 'POST undo'(request) {
        const change = await readChangeId(request);
        return enqueue(async (context) => {
          await checkNotPushed(context, change);
          if (!(await undoOverwritten(context, change))) await undoSaved(context, change);
          return {};
        });
      },
      async 'POST redo'(request) {
        const change = await readChangeId(request);
        await enqueue((context) => redoOverwritten(context, change));
        return {};
      },
      async 'POST publish'(request) {
        const delivery = await readDelivery(request);
        const detail = served.buildFailure?.();
        if (detail) throw new StoreError({ kind: 'build-failed', detail });
        return enqueue((context) => publishFolder(context, delivery));
      },
      'POST live': async (request) => ({
        isLive: await isOnLiveSite(
          served.site(),
          served.outFolder,
          folder,
          await readFileChanges(request),
        ),
      }),
    }),
  );

  return async (request, response) => {
    try {
      const [name, query] = (request.url ?? '').slice(FOLDER_API.length).split('?');
      const route = routes.get(`${request.method} ${name}`);
      if (!route) throw new BadRequest('The editor has no such request.', 404);
      const answer = await route(request, new URLSearchParams(query));
      if (!(answer instanceof fs.ReadStream)) return sendJson(response, 200, answer);
      response.writeHead(200, { ...HEADERS, 'Content-Type': 'application/octet-stream' });
      await pipeline(answer, response);
    } catch (error) {
      if (error instanceof UnusableSheet) sendJson(response, 409, { sheetFault: error.fault });
      else
        sendJson(response, error instanceof BadRequest ? error.status : 409, {
          fault: faultOf(error),
        });
    }
  };
}
