import { waitFor } from '@testing-library/dom';
import * as tab from '../../support/editorPage/editorTab';

test('dogs that an import hid as gone are listed, and one tap settles each', async () => {
  const sheet =
    'name,status\nBella,Hidden by import (gone)\nMax,Hidden by import (gone)\nGhost,Hidden by import\n';
  await tab.openEditor({
    ...tab.KENNEL,
    'images/dogs.csv': sheet,
    'dogville.json': '{ "onlyListed": true }',
  });
  const asked = () =>
    [...document.querySelectorAll('#gone .row a')].map(({ textContent }) => textContent);
  expect(asked()).toEqual(['Bella', 'Max']);

  await tab.tap('button', 'Adopted', 0);
  await waitFor(() => expect(asked()).toEqual(['Max']));
  await tab.tap('button', 'Keep hidden');
  await tab.gone('No longer at the shelter');
  await tab.publish();

  expect(await tab.repository.text('images/dogs.csv')).toBe(
    'name,status\nBella,Adopted\nMax,Hidden\nGhost,Hidden by import\n',
  );
});
