import { fireEvent, screen } from '@testing-library/dom';
import { probeConnection } from '../../../src/app/offline/connection';
import { toLink } from '../../../src/catalog/links';
import type { Dog } from '../../../src/catalog/types';
import type { SiteInfo } from '../../../src/views/siteInfo';
import { dog } from '../../support/dom/browseCatalog';
import * as tab from '../../support/dom/browseTab';

const url = 'https://example.org/rescue/';
const contact = 'mailto:hello@example.org';
const apply = 'https://forms.example/{id}?form=7&dog={name}&no={animalId}&page={url}';

const link = (name: string | RegExp) => screen.getByRole<HTMLAnchorElement>('link', { name });
const fieldsOf = ({ search }: HTMLAnchorElement) => Object.fromEntries(new URLSearchParams(search));

function openDog(links: SiteInfo['links'], more: Partial<Dog> = {}) {
  const dogs = [dog('Rex', more), dog('Fly')];
  return tab.openTab('dogs/rex/', { dogs, site: { url, links } });
}

test.each([
  [{ apply, contact }, 'https://example.org/rex', 'https://example.org/rex'],
  [{ contact }, undefined, `${contact}?subject=Asking%20about%20Rex`],
  [{ contact: 'tel:+441234' }, undefined, 'tel:+441234'],
  [{ apply: `${contact}?subject=Adopt%20{name}` }, undefined, `${contact}?subject=Adopt%20Rex`],
  [
    { contact: `${contact}?cc=a+b@example.org&Subject=Hi` },
    undefined,
    `${contact}?cc=a%2Bb%40example.org&subject=Hi%3A%20Rex`,
  ],
])('with %j and the link %s, the button leads to %s', (links, own, address) => {
  openDog(links, { link: own });
  expect(link('Ask about Rex')).toHaveAttribute('href', address);
});

test('the form is filled in with the dog, whatever its name holds, and printed without', () => {
  const name = 'Ben & Zoë #2 {id} $& 100%';
  openDog({ apply, contact }, { name, animalId: 'A/7' });
  const button = link(`Apply to adopt ${name}`);
  expect(button.pathname).toBe('/rex');
  expect(fieldsOf(button)).toEqual({ form: '7', dog: name, no: 'A/7', page: `${url}dogs/rex/` });
  expect(button.dataset.address).toBe('https://forms.example/rex?form=7');
});

test('a pending dog can be asked about, and an adopted one cannot', () => {
  openDog({ apply }, { state: 'pending' });
  expect(screen.getByText(/Rex is spoken for/)).toBeVisible();
  expect(link('Apply to adopt Rex')).toBeVisible();
  openDog({ apply }, { state: 'adopted' });
  expect(screen.queryByRole('link', { name: /Apply|Ask/ })).toBeNull();
});

test("offline, a form's button says so, and leads to the favourite and the e-mail", async () => {
  const { favourites } = openDog({ apply, contact });
  await tab.touch();
  expect(screen.queryByRole('link', { name: 'Write an e-mail' })).toBeNull();
  tab.giveNavigator({ onLine: false });
  probeConnection()(false);
  tab.press('link', 'Next Fly');
  expect(fireEvent.click(link('Apply to adopt Fly Needs a connection'))).toBe(false);
  expect(document.activeElement).toHaveTextContent('The form needs a connection');
  expect(fieldsOf(link('Write an e-mail'))).toEqual({ subject: 'Asking about Fly' });
  tab.press('button', 'Keep as a favourite');
  expect(favourites.ids()).toEqual(['fly']);
  probeConnection()(true);
  expect(link('Apply to adopt Fly')).toBeVisible();
  expect(screen.queryByRole('button', { name: 'Keep as a favourite' })).toBeNull();
});

test('with a network and no signal, Apply stays on the page, even once the notice is dismissed', async () => {
  openDog({ apply });
  probeConnection()(false);
  tab.press('button', 'Got it');
  probeConnection()(false);
  expect(screen.queryByText('You are offline')).toBeNull();
  expect(fireEvent.click(link(/^Apply to adopt Rex/))).toBe(false);
  // The tap asks the host again, and the host answers.
  await screen.findByRole('link', { name: 'Apply to adopt Rex' });
});

test('an e-mail needs no connection', () => {
  openDog({ contact });
  probeConnection()(false);
  expect(link('Ask about Rex')).toBeVisible();
  expect(screen.queryByText(/connection/)).toBeNull();
});

describe('from Favourites', () => {
  const three = [dog('Rex'), dog('Fly'), dog('Max', { state: 'adopted' })];

  async function openFavourites(links: SiteInfo['links'], dogs = three) {
    const { favourites } = tab.openTab('', { dogs, site: { url, links } });
    for (const { id } of dogs) favourites.toggle(id);
    await tab.touch();
    tab.press('link', 'Favourites');
  }

  test('one e-mail asks about all that want a home, and follows the hearts', async () => {
    await openFavourites({ apply, contact });
    const { subject, body } = fieldsOf(link('Ask about 2 dogs'));
    expect(subject).toBe('Asking about Rex and Fly');
    expect(body).toContain(`Rex\r\n${url}dogs/rex/\r\n\r\nFly\r\n${url}dogs/fly/`);
    expect(body).not.toContain('Max');
    tab.press('button', 'Favourite Rex');
    expect(fieldsOf(link('Ask about 1 dog')).subject).toBe('Asking about Fly');
  });

  test('a long list has every name, in a link short enough for a mail program', async () => {
    const dogs = Array.from({ length: 40 }, (_, index) => dog(`Dog ${index}`, { link: contact }));
    await openFavourites({}, dogs);
    const button = screen.getByText<HTMLAnchorElement>('Ask about 40 dogs');
    expect(button.href.length).toBeLessThan(2000);
    expect(fieldsOf(button).body).toContain('Dog 39');
  });

  test('with a contact page, the message is copied, or else shown to copy', async () => {
    const writeText = jest.fn().mockResolvedValueOnce(undefined).mockRejectedValue(new Error());
    tab.giveNavigator({ clipboard: { writeText } });
    await openFavourites({ contact: 'https://example.org/contact' });
    tab.press('button', 'Copy a message about 2 dogs');
    await screen.findByText(/The message is copied/);
    expect(writeText).toHaveBeenCalledWith(expect.stringContaining(`${url}dogs/fly/`));
    tab.press('button', 'Copy a message about 2 dogs');
    expect(await screen.findByRole('textbox')).toHaveValue(writeText.mock.calls[0][0]);
  });

  test('with a form and no contact, the form is filled in with them all', async () => {
    await openFavourites({ apply: 'https://forms.example/?dog={name}' });
    expect(fieldsOf(link('Ask about 2 dogs'))).toEqual({ dog: 'Rex, Fly' });
    await openFavourites({ apply }, [dog('Bo')]);
    expect(screen.getByRole('button', { name: 'Copy a message about 1 dog' })).toBeVisible();
  });

  test('a site with nobody to write to offers nothing', async () => {
    await openFavourites({});
    expect(screen.queryByText(/Ask about|Copy a message/)).toBeNull();
  });
});

test('paper shows an e-mail address as one would type it', () => {
  const typed = 'hallo@tierheim-münchen.example';
  tab.openTab('dogs/rex/', { dogs: [dog('Rex')], site: { links: { contact: toLink(typed) } } });
  expect(screen.getByRole('link', { name: 'Ask about Rex' })).toHaveAttribute(
    'data-address',
    typed,
  );
  expect(screen.getByRole('contentinfo')).toHaveTextContent(typed);
});

test('paper shows a dog’s own number with its spaces', () => {
  const rex = dog('Rex', { link: 'tel:5550100222', phoneNumber: '555 0100 222' });
  tab.openTab('dogs/rex/', { dogs: [rex] });
  const button = screen.getByRole('link', { name: 'Ask about Rex' });
  expect(button).toHaveAttribute('href', 'tel:5550100222');
  expect(button).toHaveAttribute('data-address', '555 0100 222');
});
