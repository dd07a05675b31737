// If no input or output has changed since the last build, `dogville build` only repeats that
// build's messages. This file is loaded before that is known, so it must import nothing heavy.
import fs from 'node:fs';
import path from 'node:path';
import { readRecord, writeRecord } from '../media/cache/cacheFiles';
import { fingerprint } from './fingerprint';
import {
  cacheFolderOf,
  PACKAGE_FOLDER,
  SITE_SOURCES,
  SOURCES_WITH_DEFAULTS,
  workPath,
} from './site';

export interface BuildRequest {
  imagesFolder?: string;
  outFolder?: string;
  strict?: boolean;
  maxSkipped?: number;
}

interface BuildMessages {
  notes: string[];
  summary: string;
}

interface LastBuild extends BuildMessages {
  at: number;
  inputs: string;
  outputs: string;
}

/** Only a real build prunes the photo cache, so a build is not skipped for longer than this. */
const MAX_AGE_MS = 24 * 60 * 60 * 1000;

const PACKAGE_SOURCES = [
  ...SOURCES_WITH_DEFAULTS,
  'src',
  'lib',
  'package.json',
  'dogville.schema.json',
  // npm rewrites one of these when it changes a library: in a checkout, or beside the package.
  'node_modules/.package-lock.json',
  '../.package-lock.json',
];

/** DogVille's own code, and the site's settings, frame and pages. */
export function inputsBesideImages(folder: string): string[] {
  return [
    ...SITE_SOURCES.map((name) => path.resolve(folder, name)),
    ...PACKAGE_SOURCES.map((name) => path.join(PACKAGE_FOLDER, name)),
  ];
}

/**
 * Every path that a build reads. Articles can show pictures from `images/`, so that is always one.
 */
export function buildInputs(folder: string, imagesFolder = 'images'): string[] {
  // In a sparse checkout, only git's index shows that a photo has changed.
  const git = path.resolve(folder, imagesFolder, '..', '.git');
  const sparse = path.join(git, 'info', 'sparse-checkout');
  return [
    ...new Set([
      sparse,
      ...(fs.existsSync(sparse) ? [path.join(git, 'index')] : []),
      ...['images', imagesFolder].map((name) => path.resolve(folder, name)),
      ...inputsBesideImages(folder),
    ]),
  ];
}

/**
 * Call this before reading anything of the site. The result has `said`, the last build's messages,
 * only if the build can be skipped. Otherwise build, and pass the messages to `keep`. `started` is
 * the start of the process, since that is when DogVille's own code was read.
 */
export function openLastBuild(
  folder: string,
  request: BuildRequest,
  started = performance.timeOrigin,
): { said?: BuildMessages; keep(said: BuildMessages): void } {
  const file = workPath(folder, 'last-build');
  const sources = fingerprint(buildInputs(folder, request.imagesFolder), started);
  const inputs = JSON.stringify([sources.hash, request, process.version]);
  const outputs = (): string =>
    fingerprint([path.resolve(folder, request.outFolder ?? 'dist'), cacheFolderOf(folder)]).hash;

  const last = readRecord<LastBuild>(file);
  const isSame =
    last?.inputs === inputs &&
    Math.abs(Date.now() - last.at) < MAX_AGE_MS &&
    last.outputs === outputs();
  return {
    said: isSame ? last : undefined,
    keep(said) {
      if (sources.isSettled)
        writeRecord(file, {
          ...said,
          at: Date.now(),
          inputs,
          outputs: outputs(),
        } satisfies LastBuild);
    },
  };
}
