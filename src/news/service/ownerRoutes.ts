// The routes that need the owner's token: sending, stopping, resuming and removing posts.
import { createHash, timingSafeEqual } from 'node:crypto';
import { Router, type RequestHandler } from 'express';
import type { Catalog } from '../../catalog/types';
import { variantPath } from '../../catalog/variants';
import type { Post } from '../../views/news';
import { newPostId, type Store } from '../store/store';
import type { Outbox } from './outbox';
import { asObject, HttpError, jsonBody } from './requests';

/** The service holds only hashes of tokens. Their equal length also suits `timingSafeEqual`. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

function ownerOnly(tokenHashes: readonly string[]): RequestHandler {
  return (request, response, next) => {
    const token = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? '')?.[1];
    const given = Buffer.from(hashToken(token ?? ''));
    if (token && tokenHashes.some((hash) => timingSafeEqual(Buffer.from(hash), given)))
      return next();
    response.set('WWW-Authenticate', 'Bearer');
    next(new HttpError(401, 'This needs the owner’s token.'));
  };
}

function readPostId(id: unknown): string {
  if (typeof id === 'string' && /^[a-z0-9][\w-]{0,63}$/i.test(id)) return id;
  throw new HttpError(400, 'A post’s id is up to 64 letters, digits and hyphens.');
}

function optionalText(name: string, value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value !== 'string') throw new HttpError(400, `"${name}" must be text.`);
  return value.trim() || undefined;
}

const POST_PATH = /^news\/\d[\w%-]{0,1000}\/$/;

export async function readPost(
  id: string,
  fields: Record<string, unknown>,
  readCatalog: () => Promise<Catalog>,
): Promise<Post> {
  const title = optionalText('title', fields.title);
  const body = optionalText('body', fields.body);
  const dogId = optionalText('dog', fields.dog)?.normalize();
  if (!title) throw new HttpError(400, 'A post needs a title.');
  const path = optionalText('path', fields.path);
  if (path && !POST_PATH.test(path))
    throw new HttpError(400, '"path" must be a post’s address, such as news/2026-12-01-fair/.');
  const post = { id, date: new Date().toISOString(), title, body, ...(path && { path }) };
  if (!dogId) return post;

  const dog = (await readCatalog()).dogs.find(({ id }) => id === dogId.toLowerCase());
  if (!dog)
    throw new HttpError(400, `The site has no dog "${dogId}". A dog’s id ends its page’s address.`);
  return { ...post, dog: dog.id, image: variantPath(dog.photos[0], 'share.jpg') };
}

const MAX_BODY_BYTES = 64 * 1024;

export function ownerRoutes(
  store: Store,
  outbox: Outbox,
  tokenHashes: readonly string[],
  readCatalog: () => Promise<Catalog>,
): Router {
  const owner = ownerOnly(tokenHashes);
  return Router()
    .get('/followers', owner, async (_request, response) => {
      response.json({ followers: await store.countFollowersAfter('') });
    })
    .post('/sendNotification', owner, jsonBody(MAX_BODY_BYTES), async (request, response) => {
      const fields = asObject(request.body);
      const id = readPostId(fields.id ?? newPostId());
      response.json(await outbox.send(id, () => readPost(id, fields, readCatalog)));
    })
    .get('/unfinished', owner, async (_request, response) => {
      response.json({ ids: await outbox.unfinishedIds() });
    })
    .get('/posts/:id', owner, async (request, response) => {
      response.json(await outbox.tally(readPostId(request.params.id)));
    })
    .post('/posts/:id/stop', owner, async (request, response) => {
      response.json(await outbox.stop(readPostId(request.params.id)));
    })
    .post('/posts/:id/resume', owner, async (request, response) => {
      response.json(await outbox.resume(readPostId(request.params.id)));
    })
    .delete('/posts/:id', owner, async (request, response) => {
      await outbox.remove(readPostId(request.params.id));
      response.json({ removed: true });
    });
}
