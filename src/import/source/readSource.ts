// Reads a file or an address, and recognises the source by what it holds.

import fs from 'node:fs';
import path from 'node:path';
import { MEGABYTE } from '../../records/limits';
import { readingContext } from '../../records/sheet/context';
import { parseTable } from '../../records/sheet/parseTable';
import { decodeText, oneLine, quoted, textEncoding } from '../../records/text';
import { messageOf, Problem } from '../../report';
import { isAddress, KEY_NAME, toRequest, withoutKey, type Source } from './address';
import { downloader, type Download, type Network } from './download';
import { isEntry, toAnswer, type Answer, type Entry } from './feed';
import { isShelterManagerFeed, SHELTER_MANAGER } from './shelterManager';
import { allPages, PAGE_SIZE, SECONDS_BETWEEN_PAGES, SHELTERLUV, toPage } from './shelterluv';

export const SOURCE_LIMITS = { megabytes: 60, seconds: 120 };

/** How much of an answer is looked at to tell its kind. Some feeds have headers of 6,000 letters. */
const HEAD_BYTES = 20_000;

const textOf = (bytes: Uint8Array): string => decodeText(bytes, textEncoding(bytes));

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(textOf(bytes).trim());
  } catch {
    throw new Error('its answer is cut off or damaged');
  }
}

function entriesOfCsv(text: string): Entry[] {
  const { header, rows } = parseTable(text, readingContext({ facts: [] }));
  return rows.map(({ cells }) =>
    Object.fromEntries(header.cells.map((member, column) => [member, cells[column]])),
  );
}

async function recogniseJson(
  json: unknown,
  answerAt: (offset: number) => Promise<unknown>,
): Promise<Answer | undefined> {
  const entries = Array.isArray(json) ? json.filter(isEntry) : [];
  if (entries[0] && isShelterManagerFeed(Object.keys(entries[0])))
    return toAnswer(SHELTER_MANAGER, entries);
  const page = toPage(json);
  if (!page)
    throw new Error('it answered with an error, or with JSON of a system that is not known');
  const animals = await allPages(page, answerAt);
  return animals.length > 0 ? toAnswer(SHELTERLUV, animals) : undefined;
}

/** Undefined for an empty answer. */
async function recognise(
  bytes: Buffer,
  source: Source,
  answerAt: (offset: number) => Promise<unknown>,
): Promise<Answer | undefined> {
  if (bytes.toString('latin1', 0, 4) === 'PK\x03\x04')
    return { file: { name: 'dogs.xlsx', bytes } };
  const head = textOf(bytes.subarray(0, HEAD_BYTES)).trim();
  if (!head) return undefined;
  if (/^ERROR\b/i.test(head))
    throw new Error(`it answered ${quoted(oneLine(withoutKey(head, source)))}`);
  if (head.startsWith('<')) {
    const advice = source.place.includes('/spreadsheets/')
      ? '. A Google Sheet must be shared with "Anyone with the link"'
      : '';
    throw new Error(`it answered with a web page, such as an error or a sign-in page${advice}`);
  }
  if (/^(\{|\[\s*[{\]])/.test(head)) return recogniseJson(parseJson(bytes), answerAt);
  const headings = /.*/.exec(head)?.[0].replaceAll('"', '').split(',') ?? [];
  if (isShelterManagerFeed(headings)) return toAnswer(SHELTER_MANAGER, entriesOfCsv(textOf(bytes)));
  return { file: { name: 'dogs.csv', bytes } };
}

/** A shorter key could be an ordinary word of a story. */
const SHORTEST_KEY = 8;

/** A source may put the key into its links, from where it would reach the site's sheet. */
function withoutQuotedKey(answer: Answer, source: Source): Answer {
  const { name, bytes } = answer.file;
  if (name !== 'dogs.csv' || (source.key ?? '').length < SHORTEST_KEY) return answer;
  const text = withoutKey(Buffer.from(bytes).toString('latin1'), source);
  return { ...answer, file: { name, bytes: Buffer.from(text, 'latin1') } };
}

function readFile(file: string): Buffer {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error('there is no such file');
  if (stats.size > SOURCE_LIMITS.megabytes * MEGABYTE)
    throw new Error(`it is larger than ${SOURCE_LIMITS.megabytes} MB`);
  return fs.readFileSync(file);
}

export interface OpenedSource {
  /** Left out if the source is empty. */
  answer?: Answer;
  /** Fetches the source's photos. */
  download: Download;
}

export async function readSource(
  folder: string,
  source: Source,
  network: Network,
): Promise<OpenedSource> {
  const home = isAddress(source.place) ? { ...toRequest(source), key: source.key } : undefined;
  const download = downloader(home, network);
  const answerAt = async (offset: number): Promise<unknown> => {
    if (!home) return [];
    await network.wait(SECONDS_BETWEEN_PAGES);
    const url = new URL(home.url);
    url.searchParams.set('offset', String(offset));
    url.searchParams.set('limit', String(PAGE_SIZE));
    return parseJson(await download(url, SOURCE_LIMITS));
  };
  try {
    const bytes = home
      ? await download(home.url, SOURCE_LIMITS)
      : readFile(path.resolve(folder, source.place));
    const answer = await recognise(bytes, source, answerAt);
    return { answer: answer && withoutQuotedKey(answer, source), download };
  } catch (error) {
    const cause = messageOf(error);
    const advice = cause.includes('refused access') ? ` Check the key in ${KEY_NAME}.` : '';
    throw new Problem(`${source.place} cannot be read: ${cause}.${advice} Nothing was changed.`);
  }
}
