import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { listenOnLoopback } from '../../network/sealedNetwork';
import { scratchFolder } from '../../scratch';
import { readJson, writeFiles } from '../../site';

export const CIRCLE_TOKEN = 'secret-circle-token';
/** As for an organisation that uses CircleCI's GitHub App. */
export const CIRCLE_SLUG = 'circleci/org-id/project-id';

const GH = `#!/bin/sh
[ -n "$WITHOUT_GH" ] && exit 127
case "$*" in
  --version) ;;
  "api --hostname github.com user") echo '{"login":"rescue"}' ;;
  "api --hostname github.com repos/"*) cat "$REMOTES/\${4#repos/}.json" ;;
  "repo create "*" --private")
    [ ! -e "$REMOTES/$3.git" ] && git init -q --bare -b main "$REMOTES/$3.git" &&
      echo '{"private":true,"fork":false}' > "$REMOTES/$3.json" ;;
  *) exit 1 ;;
esac
`;

/** GitHub as bare repositories with a `gh` and an API over them, and CircleCI's API. */
export async function startRepositoryStandIns(sealed: NodeJS.ProcessEnv) {
  const [remotes, programs] = [scratchFolder(), scratchFolder()];
  fs.writeFileSync(path.join(programs, 'gh'), GH, { mode: 0o755 });
  const circle = {
    variables: {} as Record<string, string>,
    /** Runs when a variable has been set, before the answer is sent. */
    onSet() {},
  };

  function answerAsGitHub(repository: string): [number, object] {
    const exists = fs.existsSync(path.join(remotes, `${repository}.json`));
    const found = exists && readJson(remotes, `${repository}.json`);
    return found && !found.private ? [200, found] : [404, { message: 'Not Found' }];
  }

  function answerAsCircle(request: http.IncomingMessage, body: string): [number, object] {
    if (request.headers['circle-token'] !== CIRCLE_TOKEN)
      return [401, { message: 'Invalid token provided.' }];
    const rest = request.url!.replace(`/circleci.com/api/v2/project/${CIRCLE_SLUG}`, '');
    if (rest === '') return [200, { name: 'our-dogs' }];
    if (rest === '/envvar' && request.method === 'POST') {
      const { name, value } = JSON.parse(body);
      circle.variables[name] = value;
      circle.onSet();
      return [201, { name, value: `xxxx${value.slice(-4)}` }];
    }
    const name = rest.replace('/envvar/', '');
    return name in circle.variables
      ? [200, { name, value: 'xxxx' }]
      : [404, { message: 'Not found.' }];
  }

  const server = http.createServer(async (request, response) => {
    const repository = /^\/api\.github\.com\/repos\/(.+)/.exec(request.url!)?.[1];
    const [status, answer] = repository
      ? answerAsGitHub(repository)
      : answerAsCircle(request, await text(request));
    response.writeHead(status).end(JSON.stringify(answer));
  });
  const env = {
    STAND_INS: `http://${await listenOnLoopback(server)}`,
    NODE_OPTIONS: `${sealed.NODE_OPTIONS} --require ${JSON.stringify(path.join(__dirname, 'routeToStandIns.js'))}`,
    PATH: programs + path.delimiter + process.env.PATH,
    REMOTES: remotes,
    BROWSER: 'true',
    DISPLAY: '',
    CIRCLE_TOKEN: '',
    GIT_ALLOW_PROTOCOL: 'file',
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: `url.${remotes}/.insteadOf`,
    GIT_CONFIG_VALUE_0: 'https://github.com/',
  };
  return {
    env,
    circle,
    remotes,
    setRepository(name: string, visibility: { private: boolean; fork: boolean }) {
      writeFiles(remotes, { [`${name}.json`]: visibility });
      if (fs.existsSync(path.join(remotes, `${name}.git`))) return;
      execFileSync('git', [
        'init',
        '-q',
        '--bare',
        '-b',
        'main',
        path.join(remotes, `${name}.git`),
      ]);
    },
  };
}
