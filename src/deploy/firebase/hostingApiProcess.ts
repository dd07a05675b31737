// firebase-tools has no command that lists rollouts or limits their number. This script makes those
// calls with its client, and so with the same credentials and proxy. It prints what `--json` would.
// Usage: node hostingApiProcess.js FIREBASE_TOOLS_FOLDER PROJECT REQUEST_AS_JSON
import { createRequire } from 'node:module';
import path from 'node:path';
import { messageOf } from '../../report';
import type { ApiRequest } from './firebase';

interface Internals {
  auth: { getGlobalDefaultAccount(): object | undefined };
  requireAuth: { requireAuth(options: object): Promise<unknown> };
  api: { hostingApiOrigin(): string };
  apiv2: {
    Client: new (options: object) => { request(request: ApiRequest): Promise<{ body: unknown }> };
  };
}

async function call(tools: string, project: string, request: ApiRequest): Promise<unknown> {
  const load = <Name extends keyof Internals>(name: Name): Internals[Name] =>
    createRequire(path.join(tools, 'package.json'))(`./lib/${name}`) as Internals[Name];
  const account = load('auth').getGlobalDefaultAccount();
  // Without `project`, Google's library would ask a cloud machine's metadata server for it.
  await load('requireAuth').requireAuth({ ...account, project });
  const { Client } = load('apiv2');
  const client = new Client({ urlPrefix: load('api').hostingApiOrigin(), apiVersion: 'v1beta1' });
  return (await client.request(request)).body;
}

function printAndExit(output: object): void {
  process.stdout.write(JSON.stringify(output), () => process.exit());
}

const [tools = '', project = '', request = ''] = process.argv.slice(2);
call(tools, project, JSON.parse(request) as ApiRequest).then(
  (result) => printAndExit({ status: 'success', result }),
  (error) => printAndExit({ status: 'error', error: messageOf(error) }),
);
