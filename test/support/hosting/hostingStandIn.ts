import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import https from 'node:https';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { apiError, type Call, hostingStore, PROJECT_NUMBER, type Route } from './hostingStore';
import { scratchFolder } from '../scratch';
import { listenOnLoopback, sealedNetwork } from '../network/sealedNetwork';

export const PROJECT = 'test-kennel';
/** For `makeSite({ files })`. */
export const firebaserc = { '.firebaserc': { projects: { default: PROJECT } } };

/** Over plain HTTP firebase-tools sends no credentials, and the tests must see which it chose. */
function makeCertificate() {
  const folder = scratchFolder();
  const [key, cert] = [path.join(folder, 'key.pem'), path.join(folder, 'cert.pem')];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=stand-in';
  const names = ['-addext', 'subjectAltName=IP:127.0.0.1'];
  execFileSync('openssl', [...request.split(' '), ...names, '-keyout', key, '-out', cert], {
    stdio: 'pipe',
  });
  return { file: cert, key: fs.readFileSync(key), cert: fs.readFileSync(cert) };
}

/** A secret is exchanged for the access token `access-for-SECRET`, so a call shows whose it is. */
const grant = (secret?: string) => ({ access_token: `access-for-${secret}`, expires_in: 3600 });

const projectRoutes: Route[] = [
  [
    /^POST \/oauth2\/v3\/token$/,
    ({ body }) => grant(/name="refresh_token"\s+(\S+)/.exec(String(body))?.[1]),
  ],
  [/^POST \/sts\/token$/, ({ body }) => grant(/subject_token=([^&]+)/.exec(String(body))?.[1])],
  [/:testIamPermissions$/, ({ body }) => ({ permissions: body.permissions })],
  [/^GET \/v1\/projects\/[^/]+\/services\//, () => ({ state: 'ENABLED' })],
  [
    new RegExp(`^GET /v1(beta1)?/projects/(${PROJECT}|${PROJECT_NUMBER})$`),
    () => ({
      projectId: PROJECT,
      projectNumber: PROJECT_NUMBER,
      resources: { hostingSite: PROJECT },
    }),
  ],
];

/**
 * Firebase's Hosting API on loopback, for the real firebase-tools. Run the CLI with `env`. Each
 * channel is served at its own `url`. To add a service or plant a fault, put a route at the front of
 * `routes`: one that answers `undefined` passes the call on. Names hold the project as `namedAs`.
 */
export async function startHostingStandIn({ namedAs = PROJECT } = {}) {
  const store = await hostingStore(PROJECT, namedAs);
  const calls: Call[] = [];
  const routes: Route[] = [];

  async function answer(call: Call): Promise<any> {
    if (!call.path.endsWith('/token') && !call.token?.startsWith('access-for-')) {
      return apiError(401, 'Request had invalid authentication credentials.');
    }
    for (const [pattern, handle] of [...routes]) {
      const match = pattern.exec(`${call.method} ${call.path}`);
      const result = match && (await handle({ ...call, parts: match.slice(1) }));
      if (result) return result;
    }
    return apiError(404, `The stand-in has no ${call.method} ${call.path}.`);
  }

  const { file, key, cert } = makeCertificate();
  const server = https.createServer({ key, cert }, async (request, response) => {
    const bytes = await buffer(request).catch(() => undefined);
    if (!bytes) return;
    const url = new URL(request.url!, origin);
    const isJson = request.headers['content-type']?.includes('json') && bytes.length > 0;
    const call = {
      method: request.method!,
      path: url.pathname,
      query: url.searchParams,
      body: isJson ? JSON.parse(String(bytes)) : bytes,
      token: request.headers.authorization?.replace('Bearer ', ''),
      parts: [],
    };
    calls.push(call);
    const result = await answer(call);
    response.writeHead(result.error?.code ?? 200, { 'Content-Type': 'application/json' });
    response.end(JSON.stringify(result));
  });
  const origin = `https://${await listenOnLoopback(server)}`;
  routes.push(...projectRoutes, ...store.routes(origin));

  const network = await sealedNetwork();
  const apis = ['HOSTING_API', 'API', 'RESOURCEMANAGER', 'SERVICE_USAGE', 'TOKEN', 'IDENTITY'];
  const env: NodeJS.ProcessEnv = {
    ...network.env,
    ...Object.fromEntries(apis.map((api) => [`FIREBASE_${api}_URL`, origin])),
    NODE_EXTRA_CA_CERTS: file,
    DOGVILLE_CHECK_SECONDS: '1',
    CIRCLE_SHA1: '',
  };
  const live = store.channels.get('live')!;
  return {
    ...network,
    ...store,
    env,
    origin,
    calls,
    routes,
    live,
    /** The ids of the versions that have been live, the oldest first. */
    liveHistory: () => live.releases.map(({ version }) => version.name.split('/').at(-1)).reverse(),
    /** A key whose exchange, unlike a service account's, can be led to the stand-in. */
    keyFor(secret: string) {
      const tokenFile = path.join(scratchFolder(), 'subject-token');
      fs.writeFileSync(tokenFile, secret);
      return JSON.stringify({
        type: 'external_account',
        audience:
          '//iam.googleapis.com/projects/1/locations/global/workloadIdentityPools/p/providers/p',
        subject_token_type: 'urn:ietf:params:oauth:token-type:jwt',
        token_url: `${origin}/sts/token`,
        credential_source: { file: tokenFile },
      });
    },
  };
}

export type HostingStandIn = Awaited<ReturnType<typeof startHostingStandIn>>;
