import type { Page } from 'playwright-core';
import { follow, press, type deployedKennel } from './volunteer';

type Site = Awaited<ReturnType<typeof deployedKennel>>;
type Files = Parameters<Page['setInputFiles']>[1];

const PAGE = [
  '# About us',
  'We **love** dogs.',
  '![Max](../images/max.svg)',
  '[Our fees](/fees/)',
  '::dogs{ids=bella tag=calm}',
  '::goal{raised=10 of=300}',
  '::embed{src="https://example.org/form"}',
  '<!-- A note -->',
].join('\n\n');

/** Goes through the editor's screens, and stops at each with its name. Bella's breed must be Beagle. */
export async function* everyScreen(page: Page, site: Site, sheet: string, photos: Files) {
  const see = (text: string) => page.getByText(text).first().waitFor();
  await page.goto(`${site.url}edit/`);
  await press(page, 'Sign in');
  await see('Paste the token or');
  yield 'sign-in';
  await follow(page, 'Invite a volunteer');
  await page.getByLabel('Their name').fill('Ann');
  await page.getByLabel('Token').fill('wrong');
  await press(page, 'Make their link');
  await see('Bad credentials');
  yield 'an invitation';
  await page.getByLabel('Token').fill(site.gitHub.token);
  await press(page, 'Make their link');
  await see('Sign-in for Ann');
  yield 'a volunteer’s code';
  await press(page, 'Done');
  await press(page, 'Back to the list');
  await see('Welcome');
  await page.getByLabel('Token').fill(site.gitHub.token);
  await press(page, 'Sign in');
  await see('Bella');
  yield 'the list';

  await follow(page, 'Add a dog');
  await press(page, 'Save');
  await see('Give the dog a name');
  yield 'an empty form';
  await page.getByLabel('Name').fill('Pip');
  await page.getByLabel('Add photos').setInputFiles(photos);
  await see('is not a picture');
  await page.getByLabel('Birth date').fill('2025-03-09');
  await press(page, 'Beagle');
  await page
    .getByLabel('Story', { exact: true })
    .fill('Pip steals socks, and gives them back for cheese.');
  await page.getByLabel('Video address').fill('https://example.org/pip');
  await page.getByText('More details').tap();
  await see('not a YouTube');
  yield 'a full form';
  await page.getByRole('button', { name: /^Photo 1 of/ }).tap();
  await page.getByRole('button', { name: 'Set the focus' }).tap({ position: { x: 60, y: 60 } });
  yield 'a photo';
  await press(page, 'Done');
  await press(page, 'Preview');
  await page.locator('.preview .tile img[src]').waitFor();
  yield 'a dog’s preview';
  await press(page, 'Close');
  await press(page, 'Save');

  await follow(page, 'Max');
  await press(page, 'Share');
  await page.locator('.shared-picture').waitFor();
  yield 'sharing a dog';
  await press(page, 'Close');
  await page.getByLabel('Status').selectOption('Adopted');
  yield 'an adoption';
  await press(page, 'Add a littermate');
  await see('A littermate of Max');
  yield 'a littermate';
  await press(page, 'Back to the list');
  await follow(page, 'Settings');
  await page.getByLabel('Donation link').fill('/give/');
  await press(page, 'Save');
  await see('leads nowhere');
  yield 'the settings';
  await page.getByLabel('Donation link').fill('https://give.example/');
  await press(page, 'Save');

  await follow(page, 'Bella');
  await page.getByLabel('Breed').fill('Beagle mix');
  await press(page, 'Remove Bella');
  yield 'removing a dog';
  await press(page, 'Cancel');
  await press(page, 'Save');
  await follow(page, 'Pages');
  await follow(page, 'About us');
  await press(page, 'Edit as text');
  await page.getByLabel('Text').fill(PAGE);
  await see('leads nowhere');
  yield 'a page as text';
  await press(page, 'Back to the form');
  await page.locator('.part-picture img').waitFor();
  yield 'a page with every kind of part';
  await press(page, 'Add a part below');
  yield 'adding a part';
  // A quick tap where Cancel was would count as the second of a double tap.
  await page.keyboard.press('Escape');
  await press(page, 'Link');
  yield 'a link';
  await page.keyboard.press('Escape');
  await press(page, 'Preview');
  yield 'a page’s preview';
  await press(page, 'Close');
  await press(page, 'Back to the list');
  await see('Not saved yet');
  yield 'the pages';

  await follow(page, 'Events and news');
  await follow(page, 'Add an event');
  await page.getByLabel('Title').fill('Spring fair');
  await page.getByLabel('Dogs who will come').selectOption({ label: 'Max' });
  await page.getByLabel('Title').press('Enter');
  await see('Fill this in');
  yield 'an event';
  await page.getByLabel('Day', { exact: true }).fill('2099-05-01');
  await press(page, 'Save');
  await see('Added Spring fair');
  yield 'the events';
  await follow(page, 'Spring fair');
  await press(page, 'Preview');
  yield 'an event’s preview';
  await press(page, 'Close');
  await press(page, 'Copy for another day');
  yield 'copying an event';
  await press(page, 'Cancel');
  await press(page, 'Back to the list');

  await follow(page, 'Dogs');
  await page.context().setOffline(true);
  await press(page, 'Publish');
  await see('There is no connection');
  yield 'waiting changes';
  await page.context().setOffline(false);
  await site.gitHub.commit({ 'images/dogs.csv': sheet.replace('Beagle', 'Foxhound') });
  await press(page, 'Publish');
  await page.getByLabel('Theirs').check();
  yield 'a conflict';
  await press(page, 'Continue');
  await see('The site is being updated');
  yield 'published';

  await follow(page, 'History');
  await see('Initial commit');
  yield 'history';
  await page.getByRole('button', { name: 'Put back' }).first().tap();
  await see('as it was?');
  yield 'putting back';
  await press(page, 'Cancel');
  await press(page, 'Back to the list');

  await follow(page, 'Share access or sign out');
  await see('Finished with');
  yield 'this device';
  await press(page, 'Show QR code');
  yield 'the code';
}
