// The rows of a benchmark's table, and their targets.
const os = require('node:os');

/** A target judges DogVille's figure, or its ratio to the figure beside it. */
const atMost = (most) => ({ text: `≤ ${most}`, isMet: (value) => value <= most });
const ratioAtMost = (most) => ({ text: `ratio ≤ ${most}`, isMet: (_, ratio) => ratio <= most });
const exactly = (wanted) => ({ text: `${wanted}`, isMet: (value) => value === wanted });
/** Lighthouse's performance, accessibility, best practices and SEO. */
const FULL_MARKS = exactly('100, 100, 100, 100');

/** `beside` is what `value` is compared with: a peer's figure, or a smaller site's. */
function row(name, beside, value, ...targets) {
  const ratio = typeof beside === 'number' && beside > 0 ? value / beside : undefined;
  const isMet = targets.every((target) => target.isMet(value, ratio));
  if (!isMet) process.exitCode = 1;
  const verdict = targets.length === 0 ? '' : isMet ? 'yes' : 'NO';
  return [name, beside, value, ratio, targets.map(({ text }) => text).join(', '), verdict];
}

function printMachine() {
  console.log(
    `${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}`,
  );
}

function printTable(besideHeading, valueHeading, rows) {
  const cell = (value = '') =>
    typeof value === 'number' ? Number(value.toPrecision(value < 1000 ? 3 : 4)) : value;
  const headings = ['Measure', besideHeading, valueHeading, 'Ratio', 'Target', 'Met'];
  const lines = [headings, headings.map(() => '---'), ...rows];
  console.log(`\n${lines.map((cells) => `| ${cells.map(cell).join(' | ')} |`).join('\n')}`);
}

module.exports = { atMost, exactly, FULL_MARKS, printMachine, printTable, ratioAtMost, row };
