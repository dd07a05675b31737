// History: the last commits in plain words, with who made them and when, and Put back.

import { applyChanges } from '../../records/edit/applyChanges';
import { findDifferences, type Difference } from '../../records/edit/history/differences';
import { hidesDog } from '../../records/edit/onlyListed';
import { SETTINGS_FILE, type Snapshot } from '../../records/edit/snapshot';
import { html, type Content, type Html } from '../../views/html';
import { locales } from '../../words/intl/locales';
import * as words from '../../words/words';
import { COMMITS_A_PAGE, type Commit } from '../protocol';
import { describeChange, describeError, describeObstacle, isOffline } from '../say/describe';
import { saveChange, tryOut } from '../session/drafts';
import { draftsNotIn, refresh, type Session } from '../session/session';
import { closeButton, openSheet } from '../ui/dialogs';
import { attempt, draw, onActions, part } from '../ui/dom';
import { actionButton, callout, screenHeading, type Screen } from '../ui/screen';
import { reverse } from './putBack';

/** An import may change hundreds of dogs, so a commit's further lines are folded away. */
const LINES_SHOWN = 6;

interface Entry {
  commit: Commit;
  /** The site before the commit. */
  parent?: Snapshot;
  differences: Difference[];
}

/** The commit that first hides a dog also turns `onlyListed` on. That is no change of its own. */
function withoutOnlyListed(differences: Difference[]): Difference[] {
  const isTurnedOn = differences.some(
    ({ change, before, after }) =>
      hidesDog(change) &&
      after?.workspace.settings.onlyListed &&
      !before?.workspace.settings.onlyListed,
  );
  return differences.filter(
    ({ change }) =>
      !(isTurnedOn && change.kind === 'replace-file' && change.path === SETTINGS_FILE),
  );
}

/** Makes a function that reads a commit's differences. Each commit's files are read only once. */
function entryReader({ store, info, state }: Session): (commit: Commit) => Promise<Entry> {
  const snapshots = new Map<string, Snapshot>();
  let known: Snapshot | undefined = state.reading;
  async function read(sha: string): Promise<Snapshot> {
    known = snapshots.get(sha) ?? (await store.readCommit(sha, known));
    snapshots.set(sha, known);
    return known;
  }
  return async (commit) => {
    if (!commit.parent) return { commit, differences: [] };
    const [own, parent] = [await read(commit.sha), await read(commit.parent)];
    const differences = withoutOnlyListed(await findDifferences(parent, own, info.records));
    return { commit, parent, differences };
  };
}

function entryView({ commit, differences }: Entry, number: number): Html {
  const { author, date, subject } = commit;
  const when = new Date(date).toLocaleString(locales.site, {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  const lines = differences.map(
    ({ change }, index) =>
      html`<li>
        <p id="line-${number}-${index}">${describeChange(change)}</p>
        <button
          class="text-button"
          type="button"
          data-action="putBack"
          data-value="${number}-${index}"
          aria-describedby="line-${number}-${index}"
        >
          ${words.editPutBack}
        </button>
      </li>`,
  );
  return html`<section class="panel commit">
    <h3 tabindex="-1"><bdi>${author}</bdi> <time datetime="${date}">${when}</time></h3>
    <ul class="lines">
      ${lines.length > 0 ? lines.slice(0, LINES_SHOWN) : html`<li><p dir="auto">${subject}</p></li>`}
    </ul>
    ${
      lines.length > LINES_SHOWN &&
      html`<details>
        <summary>${words.editMore}</summary>
        <ul class="lines">
          ${lines.slice(LINES_SHOWN)}
        </ul>
      </details>`
    }
  </section>`;
}

async function tell(title: string, text: string): Promise<false> {
  const content = html`<p>${text}</p>
    <div class="actions">${closeButton(words.editClosePreview, '')}</div>`;
  await openSheet(title, content).closed;
  return false;
}

/** Says what reversing the difference would do, and if that is wanted saves it as a change. */
async function putBack(
  { session, signal }: Screen,
  difference: Difference,
  parent: Snapshot,
): Promise<boolean> {
  await refresh(session);
  const { reading, outbox, view, readError } = session.state;
  const title = describeChange(difference.change);
  if (signal.aborted) return false;
  if (!reading || !view) return tell(title, describeError(readError));
  const drafts = draftsNotIn(reading, outbox.drafts);
  const { workspace } = await applyChanges(reading, drafts, session.info.records);
  const {
    change,
    pictures = [],
    kept = [],
    offers,
  } = reverse(difference, parent, { workspace, view });
  if (!change) return tell(title, words.editChangedSince);
  const trial = await tryOut(session, change);
  if ('obstacle' in trial) return tell(title, describeObstacle(trial.obstacle));

  const { closed } = openSheet(
    words.editPutBackQuestion,
    html`<p><strong>${describeChange(change)}</strong></p>
      ${offers && callout('warning', words.editOfferedAgain({ name: offers }))}
      ${kept.length > 0 && html`<p>${words.editLaterKept({ fields: kept })}</p>`}
      <p>${words.editPutBackDetail}</p>
      <div class="actions">
        ${closeButton(words.editCancel)} ${closeButton(words.editPutBack, '', 'yes')}
      </div>`,
  );
  if ((await closed) !== 'yes') return false;
  for (const one of [change, ...pictures]) await saveChange(session, one);
  return true;
}

export function historyScreen(screen: Screen): void {
  const { session, main, signal } = screen;
  draw(
    main,
    html`${screenHeading(words.editHistory)}
      <div class="commits"></div>
      <div class="status" role="status" tabindex="-1"></div>`,
  );
  const readEntry = entryReader(session);
  const entries: Entry[] = [];
  const showStatus = (content: Content): unknown => draw(part(main, '.status'), content);
  let pagesRead = 0;
  let isPuttingBack = false;

  async function showMore(): Promise<void> {
    showStatus(callout('waiting', words.editHistoryLoading));
    try {
      const commits = await session.store.listCommits(pagesRead + 1);
      for (const commit of commits) {
        // A merge repeats its branch's commits, and a new commit pushes others onto the next page.
        if (commit.isMerge || entries.some((entry) => entry.commit.sha === commit.sha)) continue;
        const entry = await readEntry(commit);
        if (signal.aborted) return;
        const { markup } = entryView(entry, entries.push(entry) - 1);
        part(main, '.commits').insertAdjacentHTML('beforeend', markup);
      }
      pagesRead++;
      showStatus(commits.length === COMMITS_A_PAGE && actionButton('more', words.editEarlier));
    } catch (error) {
      const text = isOffline(error) ? words.editNeedsConnection : describeError(error);
      showStatus(callout('warning', text, actionButton('more', words.tryAgain)));
      // If the token was refused, this makes the device forget the records.
      await refresh(session);
    }
  }

  onActions(main, {
    more: showMore,
    async putBack(place) {
      const [number = 0, index = 0] = place.split('-').map(Number);
      const { differences, parent } = entries[number]!;
      if (isPuttingBack) return;
      isPuttingBack = true;
      try {
        if (await putBack(screen, differences[index]!, parent!)) screen.leave('saved');
      } finally {
        isPuttingBack = false;
      }
    },
  });
  attempt(showMore);
}
