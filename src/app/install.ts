import * as words from '../words/words';
import { onClick } from './clicks';
import { isIosTab } from './ios';
import { hideNotice, showNotice } from './notices';
import { stored } from './storage';

interface InstallOffer extends Event {
  prompt(): Promise<unknown>;
  userChoice: Promise<{ outcome: 'accepted' | 'dismissed' }>;
}

/**
 * Shows the Install button when the browser offers an install, or a hint on iOS, which never does.
 */
export function startInstall(base: string): void {
  const button = document.getElementById('install');
  const dismissed = stored(base, 'install-dismissed');
  if (!button || matchMedia('(display-mode: standalone)').matches) return;

  // The site has a button to dismiss beside it. The editor's stands alone.
  const whole = button.closest<HTMLElement>('.install') ?? button;
  const show = (isShown: boolean): void => {
    whole.hidden = !isShown;
  };

  addEventListener('beforeinstallprompt', (event) => {
    const offer = event as InstallOffer;
    offer.preventDefault();
    show(!dismissed.read());
    button.onclick = async () => {
      // An offer can be taken up only once.
      show(false);
      await offer.prompt();
      if ((await offer.userChoice).outcome === 'dismissed') dismissed.write(true);
    };
  });
  addEventListener('appinstalled', () => show(false));
  const dismiss = (): void => {
    dismissed.write(true);
    show(false);
    hideNotice('install');
  };
  onClick('#hide-install', dismiss);

  if (isIosTab() && !dismissed.read())
    showNotice('install', words.installHint, { label: words.dismiss, run: dismiss });
}
