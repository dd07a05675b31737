import { parseBlock, readBlock, writeBlock, type WrittenBlock } from '../../../src/catalog/blocks';

test.each([
  ['::news', {}, []],
  ['::Dogs {good-with=cats, count=4}', { count: 4 }, [['good-with', 'cats']]],
  ['::dogs{ids="max, bella"}', { ids: ['max', 'bella'] }, []],
  ['::dogs{breed=“Border Collie”}', {}, [['breed', 'Border Collie']]],
  ['::goal{raised=0 of=3000}', { raised: 0, of: 3000 }, []],
  ['::goal{raised=$1,250.50 of="3.000 €"}', { raised: 1250.5, of: 3000 }, []],
  ['::embed{src=https://a.example/?b=1&amp;c=2}', { src: 'https://a.example/?b=1&c=2' }, []],
])('reads %s', (line, values, filters) => {
  expect(readBlock(line)).toEqual({
    block: { name: expect.any(String), values, filters },
    faults: [],
  });
});

test.each([
  ['::dog', 'unknown-block', false],
  ['::dogs{breed=Border Collie}', 'malformed', false],
  ['::dogs{count=4', 'malformed', false],
  ['::news and more', 'malformed', false],
  ['::goal{raised=10}', 'missing-value', false],
  ['::goal{raised=lots of=10}', 'bad-value', false],
  ['::news{count=0}', 'bad-value', true],
  ['::events{constructor=3}', 'unknown-attribute', true],
])('finds the mistake in %s', (line, kind, isShown) => {
  const { block, faults } = readBlock(line);
  expect([faults.map((fault) => fault.kind), !!block]).toEqual([[kind], isShown]);
});

test.each(['plain', 'two words', 'a "quote"', "it's", '{a=b}', '&quot;', '“curly”', 'a,'])(
  'reads back a written value: %s',
  (title) => {
    const block: WrittenBlock = { name: 'embed', attributes: [['title', title]] };
    expect(parseBlock(writeBlock(block))).toEqual(block);
  },
);
