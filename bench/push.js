// Sends one post to 10,000 followers over loopback: by DogVille's sender, from its SQLite store,
// and by a plain loop of webpush.sendNotification. Both get the same concurrency, payload and
// kept-alive connections. Fails unless DogVille is at least twice as fast.
const { fork } = require('node:child_process');
const { createECDH, randomBytes } = require('node:crypto');
const { once } = require('node:events');
const fs = require('node:fs');
const https = require('node:https');
const os = require('node:os');
const path = require('node:path');
const webpush = require('web-push');
const loopbackCertificate = require('../test/support/network/loopbackCertificate.js');

require('../bin/compile.js');
const { pushPayload } = require('../lib/news/send/payload.js');
const { createPusher } = require('../lib/news/send/pusher.js');
const { PACE, sendPost } = require('../lib/news/send/sendPost.js');
const { readSubscription } = require('../lib/news/service/publicRoutes.js');
const { openSqliteStore } = require('../lib/news/store/sqliteStore.js');

const FOLLOWERS = 10_000;
const ROUNDS = 3;
const TARGET = 2;
const HOSTS = ['127.0.0.1'];

const vapid = { subject: 'mailto:owner@example.org', ...webpush.generateVAPIDKeys() };

const makeSubscription = (port, index) => ({
  endpoint: `https://127.0.0.1:${port}/push/${index}`,
  keys: {
    p256dh: createECDH('prime256v1').generateKeys('base64url'),
    auth: randomBytes(16).toString('base64url'),
  },
});

async function plainLoop(post, subscriptions, agent) {
  const payload = pushPayload(post);
  const queue = subscriptions.values();
  const work = async () => {
    for (const subscription of queue)
      await webpush.sendNotification(subscription, payload, { vapidDetails: vapid, agent });
  };
  await Promise.all(Array.from({ length: PACE.concurrency }, work));
}

async function dogville(post, store, agent) {
  const { signal } = new AbortController();
  const sending = { store, pusher: createPusher(vapid, HOSTS, agent), pace: PACE, signal };
  let progress;
  do progress = await sendPost(post, sending);
  while (!progress.reachedEnd || Object.keys(progress.open).length);
}

async function compare(folder, sink) {
  const askSink = async (message) => {
    sink.send(message);
    return (await once(sink, 'message'))[0];
  };
  const credentials = await loopbackCertificate();
  const port = await askSink(credentials);
  const subscriptions = Array.from({ length: FOLLOWERS }, (_, n) => makeSubscription(port, n));
  const store = await openSqliteStore(path.join(folder, 'news.db'));
  for (const subscription of subscriptions)
    await store.saveFollower(readSubscription(subscription, HOSTS));

  async function time(send) {
    const agent = new https.Agent({ keepAlive: true, ca: credentials.cert });
    const [start, usage] = [performance.now(), process.cpuUsage()];
    await send(agent);
    const seconds = (performance.now() - start) / 1000;
    const { user, system } = process.cpuUsage(usage);
    agent.destroy();
    const received = await askSink('count');
    if (received !== FOLLOWERS) throw new Error(`${received} of ${FOLLOWERS} pushes arrived.`);
    return {
      seconds,
      text: `${seconds.toFixed(1)} s (${((user + system) / 1e6).toFixed(1)} s of CPU)`,
    };
  }

  const ratios = [];
  for (let round = 1; round <= ROUNDS; round++) {
    const post = { id: `round-${round}`, title: 'Bella has arrived', body: 'She loves the sea.' };
    const ours = await time((agent) => dogville(post, store, agent));
    const plain = await time((agent) => plainLoop(post, subscriptions, agent));
    console.log(`Round ${round}: DogVille ${ours.text}, plain loop ${plain.text}`);
    ratios.push(plain.seconds / ours.seconds);
  }
  await store.close();
  return ratios.sort((a, b) => a - b)[Math.floor(ROUNDS / 2)];
}

async function main() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'dogville-bench-'));
  const sink = fork(path.join(__dirname, 'pushSink.js'));
  try {
    console.log(`${FOLLOWERS} followers, ${PACE.concurrency} at a time`);
    const ratio = await compare(folder, sink);
    console.log(`Median: ${ratio.toFixed(2)} times as fast. The target is ${TARGET}.`);
    if (ratio < TARGET) process.exitCode = 1;
  } finally {
    sink.disconnect();
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

main();
