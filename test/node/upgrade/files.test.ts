import fs from 'node:fs';
import path from 'node:path';
import { moveIntoSite } from '../../../src/site/upgrade/moveIntoSite';
import { makeTrialCopy as makeDraft } from '../../../src/site/upgrade/trialCopy';
import { updateFiles } from '../../../src/site/upgrade/updateFiles';
import { stateOf } from '../../support/package/siteState';
import { scratchFolder } from '../../support/scratch';
import { readText, writeFiles } from '../../support/site';

type Texts = Record<string, string>;

function update(written: Texts, owners: Texts, ours: Texts) {
  const site = scratchFolder();
  writeFiles(site, owners);
  const before = stateOf(site);
  const draft = makeDraft(site);
  const advice = updateFiles(draft, { written, ours }).join('\n');
  const changed = [...draft.changed].map((name) => [name, readText(draft.folder, name)]);
  draft.remove();
  expect(stateOf(site)).toEqual(before);
  return { advice, changed: Object.fromEntries(changed) };
}

describe('the pipeline', () => {
  const name = '.circleci/config.yml';
  const pipeline = (node: string, branch: string, end = '\n') => ({
    [name]: [`image: node:${node}`, 'steps:', '  - build', `only: ${branch}`, ''].join(end),
  });
  const [written, ours] = [pipeline('22', 'main'), pipeline('24', 'main')];

  test.each(['\n', '\r\n'])("takes our change beside the owner's, with the line end %j", (end) => {
    expect(update(written, pipeline('22', 'live', end), ours)).toEqual({
      changed: pipeline('24', 'live', end),
      advice: '',
    });
  });

  test('stays whole where edits collide, and the owner is told what to add', () => {
    const { changed, advice } = update(written, pipeline('20', 'live'), ours);
    expect(changed).toEqual({});
    expect(advice).toMatch(/config\.yml: your edit stays.*\n- image: node:22\n\+ image: node:24/);
  });

  test('does not come back once removed', () => {
    expect(update(written, {}, ours)).toEqual({ changed: {}, advice: '' });
  });
});

describe('firebase.json', () => {
  const rule = (source: string, headers: Texts) => ({
    source,
    headers: Object.entries(headers).map(([key, value]) => ({ key, value })),
  });
  const file = (ignore: string[], ...headers: object[]) => ({
    'firebase.json': JSON.stringify({ hosting: { ignore, headers } }, null, 4),
  });
  const written = file(['a'], rule('**', { Policy: 'old', Gone: '1' }), rule('/photos/**', {}));
  const ours = file(
    ['a', 'b'],
    rule('**', { Policy: 'new', Added: '1' }),
    rule('/new/**', { Policy: 'own' }),
    rule('/photos/**', {}),
  );

  test("takes new members, and keeps the owner's rules last, where they win", () => {
    const mine = rule('/mine/**', { Mine: '1' });
    const owners = file(
      ['a', 'mine'],
      rule('**', { Gone: '1', Policy: 'old', Extra: '1' }),
      rule('/photos/**', {}),
      mine,
    );
    expect(update(written, owners, ours)).toEqual({
      advice: '',
      changed: file(
        ['a', 'b', 'mine'],
        rule('**', { Policy: 'new', Added: '1', Extra: '1' }),
        rule('/new/**', { Policy: 'own' }),
        rule('/photos/**', {}),
        mine,
      ),
    });
  });

  test("keeps the owner's value where both changed it, takes the rest, and gives ours", () => {
    const owners = file(['a'], rule('**', { Policy: 'mine', Gone: '1' }));
    expect(update(written, owners, ours)).toEqual({
      advice: expect.stringMatching(/^[^\n]*\*\* > headers > Policy > value is now: "new"$/),
      changed: file(
        ['a', 'b'],
        rule('**', { Policy: 'mine', Added: '1' }),
        rule('/new/**', { Policy: 'own' }),
      ),
    });
  });
});

test('.gitignore gains the new lines, and not one that the owner took out', () => {
  const { changed } = update(
    { '.gitignore': 'a\n/dist/\n' },
    { '.gitignore': 'a\nmine' },
    { '.gitignore': 'a\n/dist/\nb\n' },
  );
  expect(changed).toEqual({ '.gitignore': 'a\nmine\nb\n' });
});

test("firebase-tools' package and lock files are replaced as a pair, or not at all", () => {
  const tools = (wanted: string, locked: string) => ({
    'tools/firebase/package.json': wanted,
    'tools/firebase/package-lock.json': locked,
  });
  expect(update(tools('1', '1'), tools('1', '1'), tools('2', '2')).changed).toEqual(
    tools('2', '2'),
  );
  expect(update(tools('1', '1'), tools('mine', '1'), tools('2', '2'))).toEqual({
    changed: {},
    advice: expect.stringContaining('copy package.json and package-lock.json'),
  });
});

test('when a move into the site fails, the moves before it are undone', () => {
  const [site, draft, replaced] = [scratchFolder(), scratchFolder(), scratchFolder()];
  writeFiles(site, { changed: 'old', removed: 'old', blocked: 'a file' });
  writeFiles(draft, { changed: 'new', 'new/added': 'new', 'blocked/below': 'new' });
  const before = stateOf(site);
  const names = ['changed', 'removed', 'new/added', 'blocked/below'];
  expect(() => moveIntoSite(names, { trial: draft, site, replaced })).toThrow(/blocked/);
  expect(stateOf(site)).toEqual(before);
  expect(fs.existsSync(path.join(site, 'new'))).toBe(false);
});
