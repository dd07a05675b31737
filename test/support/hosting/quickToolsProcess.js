// The little of firebase-tools that a deploy and a rollback use, written against the Hosting stand-in.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const https = require('node:https');
const path = require('node:path');
const { json } = require('node:stream/consumers');
const { gzipSync } = require('node:zlib');

const origin = process.env.FIREBASE_HOSTING_API_URL;

async function call(method, address, body) {
  const isFile = Buffer.isBuffer(body);
  const headers = {
    Authorization: 'Bearer access-for-quick-tools',
    'Content-Type': isFile ? 'application/octet-stream' : 'application/json',
  };
  const response = await new Promise((resolve, reject) => {
    https
      .request(origin + address, { method, headers }, resolve)
      .on('error', reject)
      .end(isFile ? body : JSON.stringify(body));
  });
  const answer = await json(response);
  if (answer.error) throw new Error(answer.error.message);
  return answer;
}

async function uploadVersion(site) {
  const { hosting } = JSON.parse(fs.readFileSync('firebase.json', 'utf8'));
  const { name } = await call('POST', `${site}/versions`);
  const files = {};
  const blobs = new Map();
  for (const file of fs.readdirSync(hosting.public, { recursive: true })) {
    const place = path.join(hosting.public, file);
    if (path.basename(file).startsWith('.') || !fs.statSync(place).isFile()) continue;
    const blob = gzipSync(fs.readFileSync(place), { level: 9 });
    const hash = createHash('sha256').update(blob).digest('hex');
    files[`/${file}`] = hash;
    blobs.set(hash, blob);
  }
  const { uploadRequiredHashes } = await call('POST', `/v1beta1/${name}:populateFiles`, { files });
  for (const hash of uploadRequiredHashes) await call('POST', `/upload/${hash}`, blobs.get(hash));
  const headers = hosting.headers.map(({ source, regex, headers }) => ({
    glob: source,
    regex,
    headers: Object.fromEntries(headers.map(({ key, value }) => [key, value])),
  }));
  await call('PATCH', `/v1beta1/${name}`, { status: 'FINALIZED', config: { headers } });
  return path.basename(name);
}

async function runCommand([command, argument, ...flags]) {
  const project = process.argv[process.argv.indexOf('--project') + 1];
  const site = `/v1beta1/projects/${project}/sites/${project}`;
  const release = (channel, version) =>
    call('POST', `${site}/channels/${channel}/releases?versionName=${version}`);

  if (command === 'hosting:channel:list') return call('GET', `${site}/channels`);
  if (command === 'hosting:clone') return release(flags[0].split(':')[1], argument.split('@')[1]);
  if (command !== 'hosting:channel:deploy') throw new Error(`The quick tools have no ${command}.`);
  const { url } = await call('GET', `${site}/channels/${argument}`).catch(() =>
    call('POST', `${site}/channels?channelId=${argument}`, {}),
  );
  const version = await uploadVersion(site);
  await release(argument, version);
  return { [project]: { site: project, version, url } };
}

module.exports = {
  answerCommandLine: () =>
    runCommand(process.argv.slice(2))
      .then(
        (result) => ({ status: 'success', result }),
        (error) => ({ status: 'error', error: error.message }),
      )
      .then((outcome) => console.log(JSON.stringify(outcome))),

  // What DogVille loads from inside firebase-tools, for the calls that have no command.
  getGlobalDefaultAccount() {},
  requireAuth() {},
  hostingApiOrigin: () => origin,
  Client: class {
    async request({ method, path, queryParams, body }) {
      return {
        body: await call(method, `/v1beta1${path}?${new URLSearchParams(queryParams)}`, body),
      };
    }
  },
};
