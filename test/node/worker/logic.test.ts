import { findPlace } from '../../../src/catalog/addresses';
import { workerRoutes } from '../../../src/site/offline/describeRelease';
import { parseRange } from '../../../src/worker/parseRange';
import { wantedPhotos } from '../../../src/worker/photos/wantedPhotos';

const photo = (hash: string) => ({ hash, width: 4, height: 3, bytes: [10, 20, 30, 40, 50] });
const catalogOf = (ids: string[]): any => ({
  format: 1,
  dogs: ids.map((id) => ({ id, name: id, photos: [photo(id)] })),
});

describe('the photos to keep', () => {
  const catalog = catalogOf(['a', 'b', 'c']);
  catalog.dogs[2].photos.push(photo('c2'));
  const plan = (wishes = {}, pagePhotos = []) =>
    wantedPhotos(
      catalog,
      { format: 1, avif: true, saveData: false, saveAll: false, favourites: [], ...wishes },
      { pagePhotos, limits: { previewBytes: 25 } } as any,
    );
  const wanted = (wishes = {}) =>
    [...plan(wishes).wanted.keys()].map((path) => path.replace(/photos\/|\.avif/g, ''));

  test('are the previews that fit', () => expect(wanted()).toEqual(['a-tile', 'b-tile']));
  test('are none under Save-Data', () => expect(wanted({ saveData: true })).toEqual([]));
  test('start with favourites, and pass over one that has left', () =>
    expect(wanted({ favourites: ['gone', 'c'] })).toEqual([
      'c-tile2x',
      'c-large',
      'c2-tile2x',
      'c2-large',
      'a-tile',
      'b-tile',
    ]));
  test('count a JPEG once where it serves as tile and photo', () =>
    expect([...plan({ avif: false }).everything.values()]).toEqual([50, 50, 50, 50]));
  test('are all of them when asked for, Save-Data or not', () =>
    expect(plan({ saveAll: true, saveData: true }).wanted).toEqual(plan().everything));
  test("put the owner's pages before the previews, and in Save all", () => {
    const { wanted, everything } = plan({}, [{ ...photo('p'), bytes: [1, 2, 3, 4, 5] }]);
    expect([...wanted.keys()].slice(0, 2)).toEqual(['photos/p-medium.avif', 'photos/a-tile.avif']);
    expect(everything.get('photos/p-large.avif')).toBe(4);
  });
});

test.each([
  ['bytes=0-', { first: 0, last: 99 }],
  ['bytes=0-1', { first: 0, last: 1 }],
  ['bytes=99-500', { first: 99, last: 99 }],
  ['bytes=-10', { first: 90, last: 99 }],
  ['bytes=-500', { first: 0, last: 99 }],
  ['bytes=100-', 'unsatisfiable'],
  ['bytes=-0', 'unsatisfiable'],
  ['bytes=9-1', undefined],
  ['bytes=0-1,5-6', undefined],
  ['bytes=-', undefined],
  ['', undefined],
])('"%s" of 100 bytes is %j', (header, range) => expect(parseRange(header, 100)).toEqual(range));

describe('an address', () => {
  const catalog = catalogOf([
    'é',
    '101',
    ...Array.from({ length: 47 }, (_, index) => `pup-${index}`),
  ]);
  test.each([
    ['', { page: 1 }],
    ['index.html', { page: 1 }],
    ['page/2', { page: 2 }],
    ['dogs/101/', { dog: { id: '101' } }],
    ['dogs/%c3%a9/index.html', { dog: { id: 'é' } }],
  ])('"%s" is a place', (path, place) => expect(findPlace(catalog, path)).toMatchObject(place));

  test.each([
    'page/0/',
    'page/1/',
    'page/02/',
    'page/3/',
    'dogs/',
    'dogs/%/',
    'dogs/101/more',
    'xindex.html',
  ])('"%s" is none', (path) => expect(findPlace(catalog, path)).toBeUndefined());
});

test("routes put the owner's first, and name a public folder once", () => {
  const settings: any = { routes: [{ path: '/api/news/', strategy: 'network-only' }] };
  const routes = workerRoutes(
    settings,
    ['forms/a.pdf', 'forms/b.pdf', '50% #1.txt', 'dogs/guide.pdf'],
    false,
  );
  expect(routes.map(({ paths, strategy }) => [paths, strategy])).toEqual([
    [['api/news/'], 'network-only'],
    [['api/news/'], 'network-first'],
    [['api/archives/'], 'cache-first'],
    [['forms/', '50%25%20%231.txt/', 'dogs/guide.pdf/'], 'stale-while-revalidate'],
  ]);
  expect(routes[3]).toMatchObject({ maxEntries: 50, maxAgeSeconds: 30 * 86_400 });
});
