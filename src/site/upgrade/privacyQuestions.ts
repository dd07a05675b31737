// Each release reads more of a site than the one before: `pages/`, `posts/`, a workbook, new fields, and
// columns whose meaning it guesses. These may be private, so `upgrade` asks before it publishes them.
import fs from 'node:fs';
import path from 'node:path';
import { ARTICLES_FOLDER, isFrontPageName } from '../../catalog/articles';
import { columnKey, type Release } from '../../catalog/fields';
import { isWorkbookName, sheetsAmong, type Sheet } from '../../records/sheet/readSheet';
import { Problem, type Report } from '../../report';
import { isDraft } from '../../views/article/frontMatter';
import { articleNames } from '../articles';
import { findDogs } from '../content/findDogs';
import { recordSettings } from '../content/recordSettings';
import { remarksOn } from '../content/remarks';
import { postNames } from '../posts/postFiles';
import { loadSite } from '../settings/loadSite';
import { readTextFile } from '../settings/readOwnerFile';
import { setInJson } from './mergeFiles';
import type { TrialCopy } from './trialCopy';
import { rewrite } from './updateFiles';

/** A page, workbook or column that the site's release did not publish, and that this version would. */
export interface KeptBack {
  what: string;
  /** What the owner can do later to publish it. */
  later: string;
}

interface Candidate extends KeptBack {
  /** Changes the trial copy so that this version does not publish it either. */
  keepBack?: () => void;
  /** Changes the trial copy, if this version would not publish it otherwise. */
  publish?: () => void;
}

/** Asks the owner whether the site may publish something that has been private so far. */
export type MayPublish = (what: string) => Promise<boolean>;

/** Warnings are dropped here, since the build that follows repeats them. */
const SILENT: Report = { warn() {}, note() {}, progress() {} };

export function changeSetting(trial: TrialCopy, at: string[], value: unknown): void {
  const file = path.join(trial.folder, 'dogville.json');
  const text = fs.existsSync(file) ? readTextFile(file) : '{}\n';
  rewrite(trial, 'dogville.json', setInJson(text, at, value));
}

function pagesOf(trial: TrialCopy): Candidate[] {
  const names = loadSite(trial.folder).settings.pages ? articleNames(trial.folder) : [];
  if (names.length === 0) return [];
  return [
    {
      what: `the pages in pages/ (${names.join(', ')})`,
      keepBack: () => changeSetting(trial, ['pages'], false),
      later: 'take "pages": false out of dogville.json',
    },
  ];
}

/** Before 1.2.0, `pages/index.md` was no page. Now it would take the home page's place. */
function frontPageOf(trial: TrialCopy): Candidate[] {
  const names = loadSite(trial.folder).settings.pages ? articleNames(trial.folder) : [];
  const fileOf = (name: string): string => path.join(trial.folder, ARTICLES_FOLDER, name);
  return names
    .filter((name) => isFrontPageName(name) && !isDraft(readTextFile(fileOf(name))))
    .map((name) => {
      let unpublished = `_${name}`;
      while (fs.existsSync(fileOf(unpublished))) unpublished = `_${unpublished}`;
      return {
        what: `pages/${name}, as the site's front page`,
        keepBack() {
          trial.write(`${ARTICLES_FOLDER}/${unpublished}`, fs.readFileSync(fileOf(name)));
          trial.write(`${ARTICLES_FOLDER}/${name}`, undefined);
        },
        later: `rename pages/${unpublished} to ${name}`,
      };
    });
}

function postsOf(trial: TrialCopy): Candidate[] {
  const names = postNames(loadSite(trial.folder));
  if (names.length === 0) return [];
  const shown = names.length > 10 ? [...names.slice(0, 9), `${names.length - 9} more`] : names;
  return [
    {
      what: `the posts in posts/ (${shown.join(', ')})`,
      keepBack: () => changeSetting(trial, ['posts'], false),
      later: 'take "posts": false out of dogville.json',
    },
  ];
}

function imageNames({ folder }: TrialCopy): string[] {
  const images = path.join(folder, 'images');
  return fs.existsSync(images) ? fs.readdirSync(images) : [];
}

function workbookOf(trial: TrialCopy): Candidate[] {
  const [sheet] = sheetsAmong(imageNames(trial).map((name) => ({ name })));
  if (!sheet || !isWorkbookName(sheet.name)) return [];
  return [
    {
      what: `the workbook images/${sheet.name}`,
      // A workbook is read only where there is no dogs.csv.
      keepBack: () => trial.write('images/dogs.csv', 'file,name\n'),
      later: 'delete the empty images/dogs.csv',
    },
  ];
}

/** A blank dogs.csv hides a workbook. It may be the one that `init` wrote, or an owner's choice. */
async function shadowedWorkbookOf(trial: TrialCopy): Promise<Candidate[]> {
  const workbook = imageNames(trial).find(isWorkbookName);
  const sheet = workbook && (await readSheet(trial));
  if (!sheet || sheet.grid || sheet.table.rows.length > 0) return [];
  return [
    {
      what: `the workbook images/${workbook}, which is not read beside the blank images/${sheet.name}, and so hides no dog`,
      publish: () => trial.write(`images/${sheet.name}`, undefined),
      later: `delete the empty images/${sheet.name}`,
    },
  ];
}

async function readSheet({ folder }: TrialCopy): Promise<Sheet | undefined> {
  const images = path.join(folder, 'images');
  const settings = recordSettings(loadSite(folder));
  try {
    return (await findDogs(images, settings, remarksOn(images, SILENT))).sheet;
  } catch (error) {
    // The build will fail with the same error, and will report it.
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

async function columnsOf(trial: TrialCopy, from: Release): Promise<Candidate[]> {
  const sheet = await readSheet(trial);
  if (!sheet) return [];
  // Rows match photos by name, so a refused name column falls back to the one that 1.0.0 used.
  const formerName = sheet.table.header.cells.find((heading) => columnKey(heading) === 'name');
  return sheet.newlyPublished(from).map(({ name, heading }) => ({
    what: `the column "${heading}" of images/${sheet.name}, as "${name}"`,
    keepBack: () =>
      changeSetting(trial, ['columns', name], (name === 'name' && formerName) || null),
    later: `take "${name}" out of "columns" in dogville.json`,
  }));
}

/** Asks about everything that would be newly published, and returns what the owner refused. */
export async function askBeforePublishing(
  trial: TrialCopy,
  from: Release,
  mayPublish: MayPublish,
): Promise<KeptBack[]> {
  const asked = new Set<string>();
  const keptBack: KeptBack[] = [];
  const askAbout = async (candidates: Candidate[]): Promise<boolean> => {
    const unasked = candidates.filter(({ what }) => !asked.has(what));
    for (const { what, later, keepBack, publish } of unasked) {
      asked.add(what);
      if (await mayPublish(what)) publish?.();
      else {
        keepBack?.();
        keptBack.push({ what, later });
      }
    }
    return unasked.length > 0;
  };

  const unread = from === '1.0.0' ? [...pagesOf(trial), ...workbookOf(trial)] : [];
  await askAbout([...unread, ...(await shadowedWorkbookOf(trial))]);
  if (from === '1.0.0' || from === '1.1.0')
    await askAbout([...frontPageOf(trial), ...postsOf(trial)]);
  // Ask until nothing is new, since a column refused as one field may then be read as another.
  for (let hasAsked = true; hasAsked;) hasAsked = await askAbout(await columnsOf(trial, from));
  return keptBack;
}
