// The entry of the Cloud Function's bundle. It must not import `owner/` or SQLite.
/* eslint-disable @typescript-eslint/no-require-imports -- installed in the cloud, so not typed here */
import fs from 'node:fs';
import path from 'node:path';
import { fetchCatalog } from '../liveCatalog';
import { createService } from '../service/createService';
import { firestoreStore, cachePostList, type Firestore } from '../store/firestoreStore';
import { LIMITS, MEMORY_MB, REGION, SETTINGS_FILE, type FunctionSettings } from './definition';

const { onRequest } = require('firebase-functions/v2/https') as {
  onRequest: (options: object, handler: unknown) => unknown;
};
const google = require('@google-cloud/firestore') as { Firestore: new () => Firestore };

const settings = JSON.parse(
  fs.readFileSync(path.join(__dirname, SETTINGS_FILE), 'utf8'),
) as FunctionSettings;

const { app } = createService({
  ...settings,
  store: cachePostList(firestoreStore(new google.Firestore())),
  readCatalog: async () => (await fetchCatalog(settings.url)) ?? { format: 1, dogs: [] },
  log: console.error,
});
// Firebase Hosting forwards the visitor's IP address in a header. Anyone who calls the function
// directly can forge that header, so only the per-address rate limit may rely on it.
app.set('trust proxy', true);

export const dogvillenews = onRequest(
  { ...LIMITS, region: REGION, memory: `${MEMORY_MB}MiB`, invoker: 'public' },
  app,
);
