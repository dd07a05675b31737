import { pathToFileURL } from 'node:url';
import { createClient, type Client, type InValue } from '@libsql/client/sqlite3';
import { messageOf, Problem } from '../../report';
import type { Post } from '../../views/news';
import type { Follower, Progress, Store } from './store';

const SCHEMA_VERSION = 1;

const SCHEMA = [
  `CREATE TABLE IF NOT EXISTS followers
     (id TEXT PRIMARY KEY, endpoint TEXT NOT NULL, p256dh TEXT NOT NULL, auth TEXT NOT NULL)`,
  'CREATE TABLE IF NOT EXISTS posts (id TEXT PRIMARY KEY, date TEXT NOT NULL, json TEXT NOT NULL)',
  'CREATE TABLE IF NOT EXISTS progress (post TEXT PRIMARY KEY, json TEXT NOT NULL)',
  `PRAGMA user_version = ${SCHEMA_VERSION}`,
];

async function connect(file: string): Promise<Client> {
  let client: Client | undefined;
  try {
    client = createClient({ url: pathToFileURL(file).href, concurrency: 1, timeout: 5000 });
    const version = Number((await client.execute('PRAGMA user_version')).rows[0]?.user_version);
    if (version > SCHEMA_VERSION)
      throw new Problem(`${file} was written by a newer DogVille. Update DogVille to use it.`);
    await client.execute('PRAGMA journal_mode = WAL');
    if (version < SCHEMA_VERSION) await client.batch(SCHEMA, 'write');
    return client;
  } catch (error) {
    client?.close();
    if (error instanceof Problem) throw error;
    throw new Problem(
      `${file} cannot be opened: ${messageOf(error)}. Restore it from a backup, or move it away to start with no followers.`,
    );
  }
}

export async function openSqliteStore(file: string): Promise<Store> {
  const client = await connect(file);
  const run = async (sql: string, ...args: InValue[]): Promise<void> => {
    await client.execute(sql, args);
  };
  const select = async <Row>(sql: string, ...args: InValue[]): Promise<Row[]> =>
    (await client.execute(sql, args)).rows.map((row) => ({ ...row }) as Row);
  const selectJson = async <Value>(sql: string, ...args: InValue[]): Promise<Value[]> =>
    (await select<{ json: string }>(sql, ...args)).map(({ json }) => JSON.parse(json) as Value);

  return {
    saveFollower: ({ id, endpoint, p256dh, auth }) =>
      run('REPLACE INTO followers VALUES (?, ?, ?, ?)', id, endpoint, p256dh, auth),
    getFollower: async (id) =>
      (await select<Follower>('SELECT * FROM followers WHERE id = ?', id))[0],
    removeFollower: (id) => run('DELETE FROM followers WHERE id = ?', id),
    followersAfter: (id, limit) =>
      select('SELECT * FROM followers WHERE id > ? ORDER BY id LIMIT ?', id, limit),
    countFollowersAfter: async (id) =>
      (await select<{ n: number }>('SELECT count(*) n FROM followers WHERE id > ?', id))[0]?.n ?? 0,

    addPost: (post) =>
      run('INSERT OR IGNORE INTO posts VALUES (?, ?, ?)', post.id, post.date, JSON.stringify(post)),
    getPost: async (id) => (await selectJson<Post>('SELECT json FROM posts WHERE id = ?', id))[0],
    removePost: (id) => run('DELETE FROM posts WHERE id = ?', id),
    listPosts: () => selectJson('SELECT json FROM posts ORDER BY date DESC'),

    saveProgress: (postId, progress) =>
      run('REPLACE INTO progress VALUES (?, ?)', postId, JSON.stringify(progress)),
    getProgress: async (postId) =>
      (await selectJson<Progress>('SELECT json FROM progress WHERE post = ?', postId))[0],

    close: () => Promise.resolve(client.close()),
  };
}
