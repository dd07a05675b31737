import { memoryBudget } from '../../../src/media/photo/memory';

test('runs together what fits, alone what does not, and carries on after a failure', async () => {
  const budget = memoryBudget(10);
  const running = new Set<number>();
  const seen: number[][] = [];
  const results = await Promise.allSettled(
    [4, 5, 3, 50, 1].map((cost) =>
      budget(cost, async () => {
        seen.push([...running.add(cost)]);
        await new Promise(setImmediate);
        running.delete(cost);
        if (cost === 50) throw new Error('Too large');
      }),
    ),
  );
  expect(seen).toEqual([[4], [4, 5], [5, 3], [50], [1]]);
  expect(results.filter(({ status }) => status === 'rejected')).toHaveLength(1);
});
