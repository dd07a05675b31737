// The checks that stop a deploy before anything is uploaded.
import fs from 'node:fs';
import path from 'node:path';
import { isBuiltPhoto, publishedBy } from '../host/published';
import { Problem } from '../report';
import type { Site } from '../site/site';
import { DIST, type Dist } from './readDist';

const GOOGLE_KEY = 'the credentials of a Google service account or user';
const PRIVATE_KEY = 'a private key';

const SECRET_PATTERNS: [RegExp, string][] = [
  [/"type"\s*:\s*"(service_account|authorized_user|external_account)"/, GOOGLE_KEY],
  // "service_account" in base64, at each of its three alignments.
  [/c2VydmljZV9hY2NvdW50|NlcnZpY2VfYWNjb3Vud|zZXJ2aWNlX2FjY291bn/, GOOGLE_KEY],
  [/-----BEGIN [A-Z ]*PRIVATE KEY|PuTTY-User-Key-File/, PRIVATE_KEY],
  // A VAPID key, as JSON or as a variable.
  [/private_?key"?\s*[:=]\s*"?[\w-]{43}(?![\w-])/i, PRIVATE_KEY],
];

/** Only this much of each file is searched. Key files are small, and videos can be huge. */
const READ_BYTES = 4_000_000;

function readStart(file: string, buffer: Buffer): string {
  const descriptor = fs.openSync(file, 'r');
  try {
    // Dropping the zero bytes makes UTF-16, which PowerShell writes, searchable as ASCII.
    return buffer.toString('latin1', 0, fs.readSync(descriptor, buffer)).replaceAll('\0', '');
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The first of these files that holds a private key or credentials, whatever its name. */
export function findSecret({
  folder,
  files,
}: Pick<Dist, 'folder' | 'files'>): { file: string; kind: string } | undefined {
  const buffer = Buffer.allocUnsafe(READ_BYTES);
  for (const file of files.filter((name) => !isBuiltPhoto(name))) {
    if (/\.(p12|pfx|jks|keystore)$/i.test(file)) return { file, kind: PRIVATE_KEY };
    const text = readStart(path.join(folder, file), buffer);
    const kind = SECRET_PATTERNS.find(([pattern]) => pattern.test(text))?.[1];
    if (kind) return { file, kind };
  }
  return undefined;
}

export function refuseWrongSettings({ folder, hosting, base }: Site): void {
  if (path.resolve(folder, hosting.public ?? '') !== path.resolve(folder, DIST)) {
    const setting = hosting.public === undefined ? 'not set' : `"${hosting.public}"`;
    throw new Problem(
      `firebase.json: "public" is ${setting}, which would publish something other than the build. ` +
        `Set it to "${DIST}".`,
    );
  }
  if (base !== '/') {
    throw new Problem(
      `dogville.json: "url" puts the site below ${base}, but Firebase Hosting serves a site at the ` +
        'root of its domain. Take the path out of "url", or copy dist/ to your other host yourself.',
    );
  }
}

export function refuseWrongOutput({ hosting }: Site, dist: Dist): void {
  const secret = findSecret(dist);
  if (secret) {
    throw new Problem(
      `dist/${secret.file} holds ${secret.kind}, which anyone could download. Move the file out of ` +
        'public/ and dist/, and build again. If it was ever committed, replace the key.',
    );
  }
  if (dist.record.base !== '/') {
    throw new Problem(`dist/ was built for ${dist.record.base}. Run "dogville build" again.`);
  }
  const isPublished = publishedBy(hosting);
  const heldBack = dist.record.releaseFiles.find((file) => !isPublished(file));
  if (heldBack) {
    throw new Problem(
      `firebase.json: "ignore" holds back ${heldBack}, which the site needs. Narrow the pattern.`,
    );
  }
}
