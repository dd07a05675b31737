// Reads a benchmark's arguments, and runs the parts that they ask for.
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { printMachine } = require('./table.js');

/** Each of `parts` is given the folder of photos and the other flags, and prints its own table. */
async function runParts(parts) {
  const names = Object.keys(parts);
  const usage = () => {
    console.error(
      `Give a folder of JPEG photos: --images DIR [--only ${names.join(',')}] [--runs N] [--dogs N]`,
    );
    process.exit(2);
  };
  let values;
  try {
    const text = { type: 'string' };
    const options = {
      images: text,
      only: text,
      runs: { ...text, default: '3' },
      dogs: { ...text, default: '1560' },
    };
    ({ values } = parseArgs({ options }));
  } catch {
    usage();
  }
  const wanted = values.only?.split(',') ?? names;
  const [runs, dogs] = [Number(values.runs), Number(values.dogs)];
  if (![runs, dogs].every((count) => Number.isInteger(count) && count > 0)) usage();
  if (!fs.existsSync(values.images ?? '') || wanted.some((name) => !names.includes(name))) usage();

  printMachine();
  for (const name of wanted) {
    // One part that cannot run does not cost the figures of the others.
    await parts[name](path.resolve(values.images), { runs, dogs }).catch((error) => {
      console.error(`The part "${name}" failed:`, error);
      process.exitCode = 1;
    });
  }
}

module.exports = { runParts };
