// Answers the calls of `google.ts` with firebase-tools' own code. It is a process of its own since
// firebase-tools reads the sign-in only as it loads, and may print what it sends.
// Usage: node googleProcess.js FIREBASE_TOOLS_FOLDER, with a channel to the parent.
import { createRequire } from 'node:module';
import path from 'node:path';
import { messageOf } from '../../report';
import type { Answer, Call, Request } from './google';

const [tools = ''] = process.argv.slice(2);
const requireTool = createRequire(path.join(tools, 'package.json'));

function callTool(module: string, name: string, ...args: unknown[]): unknown {
  const functions = requireTool(`./lib/${module}`) as Record<
    string,
    (...args: unknown[]) => unknown
  >;
  const wanted = functions[name];
  if (!wanted) throw new Error(`The firebase-tools in ${tools} has no ${name}.`);
  return wanted(...args);
}

async function request({ origin, method, path }: Request): Promise<unknown> {
  const { Client } = requireTool('./lib/apiv2') as {
    Client: new (options: object) => { request(request: object): Promise<{ body: unknown }> };
  };
  const client = new Client({ urlPrefix: callTool('api', origin) });
  return (await client.request({ method, path })).body;
}

interface ToolError {
  status?: number;
  original?: ToolError;
}

/** firebase-tools wraps Google's reason in a message of its own, which points to a log file. */
function describe(error: ToolError): NonNullable<Answer['failure']> {
  const own = messageOf(error).replace(/ See firebase-debug\.log.*/, '');
  if (!error.original) return { message: own, status: error.status };
  const cause = describe(error.original);
  return { message: `${own}\n${cause.message}`, status: cause.status };
}

async function answer(call: Call): Promise<unknown> {
  const account = callTool('auth', 'getGlobalDefaultAccount') as object | undefined;
  // `true` keeps firebase-tools from falling back on whatever account the machine has.
  await callTool('requireAuth', 'requireAuth', { ...account }, true);
  return 'origin' in call ? request(call) : callTool(call.module, call.name, ...call.args);
}

process.on('message', (call: Call) => {
  answer(call).then(
    (result) => process.send?.({ result } satisfies Answer),
    (error: ToolError) => process.send?.({ failure: describe(error) } satisfies Answer),
  );
});
process.on('disconnect', () => process.exit());
