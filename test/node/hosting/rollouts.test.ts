import fc from 'fast-check';
import { previewChannel } from '../../../src/deploy/firebase/channels';
import { rolloutsToKeep, stagingRolloutsToKeep } from '../../../src/deploy/firebase/limitRollouts';
import { previousGoodRollout } from '../../../src/deploy/rollback';

describe('the rollout to go back to', () => {
  /** A letter is a version, made in the alphabet's order. A capital has expired, and `-` is "off". */
  function targetOf(history: string) {
    const at = (seconds: number) => new Date(seconds * 1000).toISOString();
    const rollouts = [...history].map((letter, index) => {
      const name = letter.toLowerCase();
      const status = letter === name ? 'FINALIZED' : 'EXPIRED';
      const version = { name, status, createTime: at(name.charCodeAt(0)) };
      return { version: letter === '-' ? undefined : version, releaseTime: at(1000 + index) };
    });
    return previousGoodRollout(rollouts.reverse())?.version.name;
  }

  test.each([
    ['', undefined],
    ['a', undefined],
    ['abc', 'b'],
    ['abcb', 'a'],
    ['abcbd', 'b'],
    ['abcbdb', 'a'],
    ['abcba', undefined],
    ['cb', undefined],
    ['aBc', 'a'],
    ['AbAc', undefined],
    ['ababc', 'a'],
    ['ab-', 'b'],
  ])('after "%s" is %s', (history, target) => expect(targetOf(history)).toBe(target));

  test('undoes deploys one by one, as a stack does', () => {
    const property = fc.property(fc.array(fc.boolean(), { maxLength: 25 }), (steps) => {
      const stack: string[] = [];
      let history = '';
      steps.forEach((isDeploy, index) => {
        if (isDeploy) stack.push(String.fromCharCode(97 + index));
        else if (stack.length > 1) stack.pop();
        else return;
        history += stack.at(-1);
        expect(targetOf(history)).toBe(stack.at(-2));
      });
    });
    fc.assert(property, { seed: 4 });
  });
});

describe("a preview's channel", () => {
  test('is valid for any name, and never live or staging', () => {
    const names = fc.oneof(fc.string(), fc.string({ unit: 'grapheme', maxLength: 80 }));
    const property = fc.property(names, (name) => {
      expect(previewChannel(name)).toMatch(/^[a-z\d]([a-z\d-]{0,20}[a-z\d])?$/);
      expect(['live', 'staging']).not.toContain(previewChannel(name));
    });
    fc.assert(property, { seed: 4, examples: [['live'], ['Live'], ['staging'], ['щенки'], ['-']] });
  });

  test('keeps a plain name, and keeps alike names apart', () => {
    const alike = ['fix-a', 'fix/a', 'Fix-A', `${'long'.repeat(9)}1`, `${'long'.repeat(9)}2`];
    expect(previewChannel('fix-a')).toBe('fix-a');
    expect(new Set(alike.map(previewChannel)).size).toBe(alike.length);
  });
});

test.each([
  ['live', 2 ** 31 - 1, 5e6, 10],
  ['live', undefined, 5e6, 10],
  ['live', 30, 5e6, 30],
  ['live', 30, 1e9, 5],
  ['live', 10, 4e9, 4],
  ['new-puppies', 10, 5e6, 1],
])(
  '%s, keeping %s rollouts of %i bytes, is to keep %i',
  (id, retainedReleaseCount, bytes, kept) => {
    const channel = { name: `sites/kennel/channels/${id}`, url: '', retainedReleaseCount };
    expect(rolloutsToKeep(channel, bytes)).toBe(kept);
  },
);

test.each([
  ['nothing is live', 'ba', '', 1],
  ['every deploy went live', 'cba', 'cba', 4],
  ['live has let the oldest go', 'dcba', 'dc', 3],
  ['many deploys failed on staging', 'gfedcba', 'ba', 8],
  ['live went back', 'dcba', 'ad', 5],
])('when %s, staging has room for one more than live needs', (_, staged, held, kept) => {
  const rollouts = (letters: string, project: string) =>
    [...letters].map((id) => ({ version: { name: `${project}/versions/${id}` }, releaseTime: '' }));
  expect(stagingRolloutsToKeep(rollouts(staged, 'kennel'), rollouts(held, '1'))).toBe(kept);
});
