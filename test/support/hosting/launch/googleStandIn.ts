import { startHostingStandIn, PROJECT } from '../hostingStandIn';
import { apiError, PROJECT_NUMBER, type Route } from '../hostingStore';

export const REFRESH_TOKEN = 'secret-refresh-token';
export const OWNER_BINDING = { role: 'roles/owner', members: ['user:owner@example.org'] };

interface Key {
  name: string;
  keyType: string;
  validAfterTime: string;
  privateKeyData?: string;
}

/** The Hosting stand-in, with Google's sign-in, projects, accounts and keys. It starts with none. */
export async function startGoogleStandIn() {
  const hosting = await startHostingStandIn();
  const state = {
    hasAcceptedTerms: true,
    forbidsKeys: false,
    cloudProjects: [] as string[],
    firebaseProjects: [] as string[],
    sites: [] as string[],
    accounts: [] as string[],
    bindings: [OWNER_BINDING],
    keys: [] as Key[],
    /** Also those that have been deleted. */
    keysMade: [] as string[],
  };
  const operation = { name: 'operations/finished' };
  const denied = apiError(403, 'The caller does not have permission');
  const add = (list: string[], id: string, answer: object) =>
    list.includes(id) ? apiError(409, 'It exists already.') : (list.push(id), answer);
  const idToken = [{ alg: 'none' }, { email: 'owner@example.org' }]
    .map((part) => `${Buffer.from(JSON.stringify(part)).toString('base64url')}.`)
    .join('');
  const signedIn = { access_token: `access-for-${REFRESH_TOKEN}`, refresh_token: REFRESH_TOKEN };
  const keysAt = '/v1/projects/[^/]+/serviceAccounts/([^/]+)/keys';

  function makeKey(account: string) {
    if (state.forbidsKeys)
      return apiError(400, 'Key creation is not allowed on this service account.');
    const id = `key${state.keysMade.length}`;
    const key = {
      name: `projects/${PROJECT}/serviceAccounts/${account}/keys/${id}`,
      keyType: 'USER_MANAGED',
      validAfterTime: new Date().toISOString(),
      privateKeyData: Buffer.from(hosting.keyFor(id)).toString('base64'),
    };
    state.keys.push(key);
    state.keysMade.push(key.privateKeyData);
    return key;
  }

  const routes: Route[] = [
    [/^POST \/o\/oauth2\/token$/, () => ({ ...signedIn, expires_in: 3600, id_token: idToken })],
    [/^GET .*\/operations\/finished$/, () => ({ done: true, response: {} })],
    [
      /^GET \/v1beta1\/projects$/,
      () => ({ results: state.firebaseProjects.map((projectId) => ({ projectId })) }),
    ],
    [
      /^GET \/v1(beta1)?\/projects\/([^/]+)$/,
      ({ parts: [isFirebase, id] }) => {
        const own = isFirebase ? state.firebaseProjects : state.cloudProjects;
        return id === PROJECT_NUMBER || own.includes(id!) ? undefined : denied;
      },
    ],
    [
      /^POST \/v1\/projects$/,
      ({ body }) => {
        if (!state.hasAcceptedTerms) return apiError(400, 'Callers must accept Terms of Service');
        if (body.projectId === 'taken-by-others') return apiError(409, 'It exists already.');
        return add(state.cloudProjects, body.projectId, operation);
      },
    ],
    [
      /^POST \/v1beta1\/projects\/(.+):addFirebase$/,
      ({ parts: [id] }) => add(state.firebaseProjects, id!, operation),
    ],
    [
      /^GET \/v1beta1\/projects\/[^/]+\/sites$/,
      () => ({
        sites: state.sites.map((id) => ({
          name: `projects/${PROJECT}/sites/${id}`,
          type: 'DEFAULT_SITE',
          defaultUrl: hosting.live.url,
        })),
      }),
    ],
    [
      /^POST \/v1beta1\/projects\/[^/]+\/sites$/,
      ({ query }) => add(state.sites, query.get('siteId')!, {}),
    ],
    [/^POST .*\/serviceAccounts$/, ({ body }) => add(state.accounts, body.accountId, {})],
    [/:getIamPolicy$/, () => ({ bindings: state.bindings, etag: 'unchanged' })],
    [
      /:setIamPolicy$/,
      ({ body }) => Object.assign(state, { bindings: body.policy.bindings }) && body.policy,
    ],
    [
      new RegExp(`^GET ${keysAt}$`),
      () => ({
        keys: [
          {
            name: 'googles-own',
            keyType: 'SYSTEM_MANAGED',
            validAfterTime: new Date().toISOString(),
          },
          ...state.keys.map((key) => ({ ...key, privateKeyData: undefined })),
        ],
      }),
    ],
    [new RegExp(`^POST ${keysAt}$`), ({ parts: [account] }) => makeKey(account!)],
    [
      /^DELETE \/v1\/(.+)$/,
      ({ parts: [name] }) => {
        if (!state.keys.some((key) => key.name === name)) return denied;
        state.keys = state.keys.filter((key) => key.name !== name);
        return {};
      },
    ],
  ];
  hosting.routes.unshift(...routes);
  const env = {
    ...hosting.env,
    FIREBASE_IAM_URL: hosting.origin,
    FIREBASE_AUTH_URL: hosting.origin,
  };
  return { ...hosting, env, state, makeKey };
}
