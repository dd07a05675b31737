import { startInstall } from '../app/install';
import { html } from '../views/html';
import { messageView } from '../views/messageView';
import * as words from '../words/words';
import { EDITOR_FOLDER, EDITOR_INFO_ID, type EditorInfo } from './protocol';
import { describeError } from './say/describe';
import { startEditor, type OpenStore } from './startEditor';
import { folderStore } from './store/folderStore';
import { gitHubStore } from './store/gitHubStore';
import { draw } from './ui/dom';

const info = JSON.parse(document.getElementById(EDITOR_INFO_ID)!.textContent) as EditorInfo;
const { site, store: place, records: settings, worker } = info;
const root = document.getElementById('editor')!;

const openStore: OpenStore = (token, memory) =>
  place.kind === 'github'
    ? gitHubStore({ place, token, settings, base: site.base, memory })
    : folderStore();

function refuse(reason: string): void {
  draw(root, html`<main>${messageView(words.editCannotStart, reason)}</main>`);
}

// A page that frames the editor could trick a volunteer into tapping.
if (window.top !== window.self) refuse(words.editInFrame);
else {
  startEditor(root, info, openStore).catch((error: unknown) => refuse(describeError(error)));
  startInstall(site.base + EDITOR_FOLDER);
  // Without HTTPS there is no service worker, and the editor needs a connection.
  if (worker) navigator.serviceWorker?.register(worker, { updateViaCache: 'none' }).catch(() => {});
}
