// `import --schedule`: a GitHub workflow that imports every three hours, and pushes what changed.

import fs from 'node:fs';
import path from 'node:path';
import { sha256, writeWhole } from '../media/cache/cacheFiles';
import { Problem } from '../report';
import { loadSite } from '../site/settings/loadSite';
import { readWrittenSettings } from './importSettings';
import { isAddress, KEY_NAME, toSource } from './source/address';

export const WORKFLOW_FILE = '.github/workflows/import.yml';
/** An import leaves here what it needs the owner for, and the workflow fails while the file exists. */
const QUESTIONS_FILE = '.dogville/import-questions.txt';

export function noteQuestions(root: string, lines: string[]): void {
  const file = path.join(root, QUESTIONS_FILE);
  if (lines.length === 0) fs.rmSync(file, { force: true });
  else writeWhole(file, `${lines.join('\n')}\n`);
}

function workflow(minute: number, branch?: string): string {
  return `# Imports the shelter's records every three hours, and pushes if something changed. The push starts
# the usual pipeline. GitHub tells you by e-mail of a run that fails.
name: Import

on:
  schedule:
    - cron: '${minute} */3 * * *'
  workflow_dispatch:

permissions:
  contents: write

concurrency: import

jobs:
  import:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - name: Check out all but the photos
        uses: actions/checkout@v5
        with:${branch ? `\n          ref: ${JSON.stringify(branch)}` : ''}
          filter: blob:none
          sparse-checkout-cone-mode: false
          sparse-checkout: |
            /*
            !/images/*
            /images/[Dd][Oo][Gg][Ss].*
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          cache: npm
      - name: Install
        run: npm run setup
      - name: Import and push
        env:
          ${KEY_NAME}: \${{ secrets.${KEY_NAME} }}
        run: |
          git config user.name 'DogVille import'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          branch=$(git branch --show-current)
          for _ in 1 2 3; do
            npx --no dogville import
            git add --all --sparse -- images dogville.json last-import.json
            if git diff --cached --quiet --no-renames; then exit 0; fi
            git commit --quiet --message "Import the shelter's records"
            if git push --quiet --no-thin origin HEAD; then exit 0; fi
            # A volunteer has published meanwhile, so the import starts again from their commit.
            git fetch --quiet origin "$branch"
            git reset --quiet --hard FETCH_HEAD
          done
          exit 1
      - name: Fail if a dog waits for your answer
        run: |
          if [ -f ${QUESTIONS_FILE} ]; then
            echo 'These were kept back:'
            cat ${QUESTIONS_FILE}
            exit 1
          fi
`;
}

/** Writes the workflow, and says what is left for the owner to do. */
export function writeSchedule(root: string, { dryRun = false } = {}): string {
  const { settings, manifest } = loadSite(root);
  const { source, columns } = readWrittenSettings(root).import ?? {};
  if (!source || !columns)
    throw new Problem(
      'Import once by hand first, to confirm its columns and statuses: dogville import "ADDRESS"',
    );
  if (!isAddress(source))
    throw new Problem(
      'A schedule needs an address as the source, since GitHub cannot read your file.',
    );
  if (toSource(source, undefined).key)
    throw new Problem(
      '"import.source" in dogville.json holds a key. Import once by hand, which takes it out.',
    );

  // GitHub delays runs on the hour, when most are due. Each site gets another minute.
  const minute = 1 + (parseInt(sha256(manifest.name).slice(0, 4), 16) % 59);
  const text = workflow(minute, settings.editor?.branch);
  if (dryRun) return text;
  const file = path.join(root, WORKFLOW_FILE);
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') !== text)
    throw new Problem(
      `${WORKFLOW_FILE} is already there, and differs. Delete it to have it written afresh.`,
    );
  fs.mkdirSync(path.dirname(file), { recursive: true });
  writeWhole(file, text);
  return [
    `Wrote ${WORKFLOW_FILE}. Commit and push it, and GitHub imports every three hours.`,
    `If the source needs a key, add it at GitHub under Settings, Secrets and variables, Actions, as ${KEY_NAME}.`,
  ].join('\n');
}
