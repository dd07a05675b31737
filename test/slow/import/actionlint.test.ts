import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { WORKFLOW_FILE, writeSchedule } from '../../../src/import/schedule';
import { repository } from '../../support/cli';
import { makeSite } from '../../support/site';

test('actionlint accepts the workflow of import --schedule', () => {
  const settings = {
    editor: { repository: 'our/dogs', branch: 'live' },
    import: { source: 'https://example.org/animals.csv', columns: { name: 'Name' } },
  };
  const site = makeSite({ files: { 'dogville.json': settings } });
  writeSchedule(site);

  // .ci/install puts it there.
  const PATH = [path.join(repository, '.dogville/actionlint/bin'), process.env.PATH].join(
    path.delimiter,
  );
  const { error, status, stdout } = spawnSync('actionlint', [WORKFLOW_FILE], {
    cwd: site,
    env: { PATH },
    encoding: 'utf8',
  });

  expect({ error, status, stdout }).toEqual({ status: 0, stdout: '' });
});
