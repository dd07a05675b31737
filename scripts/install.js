// Installs a folder's packages unless they match its lock file. Its arguments are [FOLDER [--mark]].
// --mark only notes that they match, after an install that was done another way.
const { execSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');

const folder = path.resolve(process.argv[2] ?? '.');
const stamp = path.join(folder, 'node_modules', '.dogville-installed');
const wanted = createHash('sha256')
  .update(fs.readFileSync(path.join(folder, 'package-lock.json')))
  .update(`${process.platform} ${process.arch}`)
  .digest('hex');

if (process.argv[3] === '--mark') {
  fs.writeFileSync(stamp, wanted);
} else if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== wanted) {
  console.error(`Installing the packages of ${path.basename(folder)}…`);
  try {
    execSync('npm ci --include=dev --prefer-offline --no-audit --no-fund', {
      cwd: folder,
      stdio: ['ignore', process.stderr, process.stderr],
    });
  } catch {
    console.error('The install failed. Mend what npm reports above, and try again.');
    process.exit(1);
  }
  fs.writeFileSync(stamp, wanted);
}
