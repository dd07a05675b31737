import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createClient } from '@libsql/client';
import { cachePostList } from '../../../src/news/store/firestoreStore';
import { openSqliteStore } from '../../../src/news/store/sqliteStore';
import { storeContract } from '../../support/news/storeContract';
import { scratchFolder } from '../../support/scratch';

const newFile = () => path.join(scratchFolder(), 'dogs #1 100% señor.db');

storeContract(() => openSqliteStore(newFile()));

test('a file from a newer version is refused and left as it is', async () => {
  const file = newFile();
  const client = createClient({ url: pathToFileURL(file).href });
  await client.execute('PRAGMA user_version = 2');
  client.close();
  const before = fs.readFileSync(file);
  await expect(openSqliteStore(file)).rejects.toThrow('written by a newer DogVille');
  expect(fs.readFileSync(file)).toEqual(before);
});

test('a damaged file is named and left as it is', async () => {
  const file = newFile();
  fs.writeFileSync(file, 'not a database '.repeat(50));
  await expect(openSqliteStore(file)).rejects.toThrow(`${file} cannot be opened`);
  expect(fs.readFileSync(file, 'utf8')).toBe('not a database '.repeat(50));
});

test('remembered posts are read once, and again after a change or a fault', async () => {
  const sqlite = await openSqliteStore(newFile());
  const reads = jest.spyOn(sqlite, 'listPosts').mockRejectedValueOnce(new Error('down'));
  const store = cachePostList(sqlite);
  await expect(store.listPosts()).rejects.toThrow('down');
  await Promise.all([store.listPosts(), store.listPosts()]);
  expect(reads).toHaveBeenCalledTimes(2);
  await store.addPost({ id: 'a', date: '2026-01-01', title: 'A' });
  expect(await store.listPosts()).toHaveLength(1);
  await store.removePost('a');
  expect(await store.listPosts()).toEqual([]);
  await store.close();
});
