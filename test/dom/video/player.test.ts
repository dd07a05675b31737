import { fireEvent, screen } from '@testing-library/dom';
import { startClips } from '../../../src/app/dogPage';
import { dog, photo } from '../../support/dom/browseCatalog';
import * as tab from '../../support/dom/browseTab';

const video = (hash: string) => ({
  width: 720,
  height: 1280,
  seconds: 9,
  hash,
  bytes: 9,
  poster: photo(`${hash}p`),
});
const dogs = [dog('Rex', { videos: [video('v1'), video('v2')] }), dog('Max')];

test('each clip has the browser’s player, with a poster, and loads nothing until it is played', () => {
  tab.openTab('dogs/rex/', { dogs });
  const player = screen.getByLabelText('Video 2 of Rex');
  expect(player).toHaveAttribute('src', '/rescue/videos/v2.mp4');
  expect(player).toHaveAttribute('poster', '/rescue/photos/v2p-medium.avif');
  expect(player).toHaveAttribute('preload', 'none');
  expect(screen.getByLabelText('Video of Rex')).toHaveAttribute('controls');
});

test('only the tile of a dog with a clip says so', () => {
  tab.openTab('', { dogs });
  expect(screen.getByRole('img', { name: 'Has a video' }).closest('li')).toHaveTextContent('Rex');
});

test('a clip comes after the name, and one that fails says so and can be tried again', () => {
  tab.openTab('dogs/rex/', { dogs });
  startClips();
  const failed = screen.getByLabelText('Video of Rex');
  expect([...document.querySelectorAll('h2, video')].map(({ tagName }) => tagName)).toEqual([
    'H2',
    'VIDEO',
    'VIDEO',
  ]);
  fireEvent.error(failed);
  expect(screen.getByText(/could not be played/)).toBeVisible();
  expect(screen.getByLabelText('Video of Rex')).not.toBe(failed);
});
