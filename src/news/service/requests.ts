// Reading request bodies, and turning errors into responses, for all of the service's routes.
import express from 'express';
import type { ErrorRequestHandler, RequestHandler } from 'express';
import { messageOf } from '../../report';

/** Rejects a request. The status and the message are sent to the client. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

function toHttpError(error: unknown): HttpError | undefined {
  if (error instanceof HttpError) return error;
  // Express's messages are replaced, because they quote the body, which may hold an endpoint.
  const { status } = error as { status?: unknown };
  if (status === 413) return new HttpError(413, 'The request is too large.');
  if (typeof status === 'number' && status >= 400 && status < 500)
    return new HttpError(400, 'The request cannot be read. Send JSON, in UTF-8.');
  return undefined;
}

export function errorHandler(log: (message: string) => void): ErrorRequestHandler {
  return (error, _request, response, next) => {
    if (response.headersSent) return next(error);
    const httpError = toHttpError(error);
    if (!httpError) log(`The news service failed: ${messageOf(error)}`);
    response
      .status(httpError?.status ?? 500)
      .set('Cache-Control', 'no-store')
      .json({ error: httpError?.message ?? 'The service failed. Its log says why.' });
  };
}

export function jsonBody(limit: number): RequestHandler {
  const parse = express.json({ limit });
  return (request, response, next) => {
    // Cloud Functions has already parsed the body, under a far higher limit, so check its size
    // here.
    const { rawBody } = request as { rawBody?: Buffer };
    if (!rawBody) return parse(request, response, next);
    next(rawBody.length > limit ? new HttpError(413, 'The request is too large.') : undefined);
  };
}

/** The value if it is an object, or else `{}`, so that its properties are safe to read. */
export function asObject(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value ? (value as Record<string, unknown>) : {};
}
