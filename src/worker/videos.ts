// Answers requests for the dogs' videos. Seeking needs `Range` answered with 206, and Safari will
// not play at all without. A saved video is whole, and Cloudflare sends whole files too, so the
// worker cuts the range out of either.

import { SAVED_CACHE } from './cacheNames';
import { parseRange, type ByteRange } from './parseRange';
import { ROOT } from './scope';
import { ignore, read } from './storage';

/** `cut` gives the bytes of one range of the video. */
function rangeResponse(
  request: Request,
  size: number,
  cut: (range: ByteRange) => BodyInit,
): Response {
  const headers = new Headers({ 'content-type': 'video/mp4', 'accept-ranges': 'bytes' });
  const range = parseRange(request.headers.get('range') ?? '', size);
  if (range === 'unsatisfiable') {
    headers.set('content-range', `bytes */${size}`);
    return new Response(null, { status: 416, headers });
  }
  const { first, last } = range ?? { first: 0, last: size - 1 };
  if (range) headers.set('content-range', `bytes ${first}-${last}/${size}`);
  headers.set('content-length', String(last + 1 - first));
  return new Response(cut({ first, last }), { status: range ? 206 : 200, headers });
}

function fromBlob(request: Request, video: Blob): Response {
  return rangeResponse(request, video.size, ({ first, last }) => video.slice(first, last + 1));
}

/** Passes on one range as it arrives, so that playing starts at once, and then ends the download. */
function cutStream(body: ReadableStream<Uint8Array>, { first, last }: ByteRange): ReadableStream {
  const reader = body.getReader();
  let position = 0;
  return new ReadableStream({
    async pull(output) {
      let piece = new Uint8Array();
      while (piece.length === 0) {
        const { value } = await reader.read();
        if (!value) throw new Error('The video was cut short');
        piece = value.slice(Math.max(0, first - position), last + 1 - position);
        position += value.length;
      }
      output.enqueue(piece);
      if (position <= last) return;
      output.close();
      await reader.cancel();
    },
    cancel: () => reader.cancel(),
  });
}

async function fromNetwork(request: Request): Promise<Response> {
  const answer = await fetch(request);
  const { status, headers, body } = answer;
  // A sign-in page has status 200 too.
  const isWholeVideo = status === 200 && !headers.get('content-type')?.includes('html');
  if (!body || !isWholeVideo || !request.headers.has('range')) return answer;

  const size = headers.has('content-encoding') ? 0 : Number(headers.get('content-length'));
  if (!size) return fromBlob(request, await answer.blob());
  return rangeResponse(request, size, (range) => cutStream(body, range));
}

export async function respondWithVideo(request: Request, path: string): Promise<Response> {
  const saved = await read(ROOT + path, SAVED_CACHE);
  const video = await saved?.blob().catch(ignore);
  return video ? fromBlob(request, video) : fromNetwork(request);
}
