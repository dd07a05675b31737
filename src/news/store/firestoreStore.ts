import type { Post } from '../../views/news';
import type { Follower, Progress, Store } from './store';

// The parts of @google-cloud/firestore that we use, typed here so that only the Cloud Function has
// to install the package.

interface Snapshot {
  data(): object | undefined;
}

interface Query {
  where(field: string, operator: '>', value: string): Query;
  orderBy(field: string, direction?: 'desc'): Query;
  limit(limit: number): Query;
  count(): { get(): Promise<{ data(): { count: number } }> };
  get(): Promise<{ docs: Snapshot[] }>;
}

interface Document {
  get(): Promise<Snapshot>;
  create(data: object): Promise<unknown>;
  set(data: object): Promise<unknown>;
  delete(): Promise<unknown>;
}

export interface Firestore {
  collection(name: string): Query & { doc(id: string): Document };
  terminate(): Promise<void>;
}

const ALREADY_EXISTS = 6;

/** Posts and progress are stored as JSON strings, so Firestore does not index every property. */
function fromJson<Value>(snapshot: Snapshot): Value | undefined {
  const data = snapshot.data() as { json: string } | undefined;
  return data && (JSON.parse(data.json) as Value);
}

export function firestoreStore(firestore: Firestore): Store {
  // The "1" in each collection's name is the version of the stored format.
  const followers = firestore.collection('dogville1-followers');
  const posts = firestore.collection('dogville1-posts');
  const progress = firestore.collection('dogville1-progress');

  return {
    saveFollower: async (follower) => void (await followers.doc(follower.id).set(follower)),
    getFollower: async (id) => (await followers.doc(id).get()).data() as Follower | undefined,
    removeFollower: async (id) => void (await followers.doc(id).delete()),
    async followersAfter(id, limit) {
      const { docs } = await followers.where('id', '>', id).orderBy('id').limit(limit).get();
      return docs.map((snapshot) => snapshot.data() as Follower);
    },
    countFollowersAfter: async (id) =>
      (await followers.where('id', '>', id).count().get()).data().count,

    async addPost(post) {
      try {
        await posts.doc(post.id).create({ date: post.date, json: JSON.stringify(post) });
      } catch (error) {
        if ((error as { code?: number }).code !== ALREADY_EXISTS) throw error;
      }
    },
    getPost: async (id) => fromJson<Post>(await posts.doc(id).get()),
    removePost: async (id) => void (await posts.doc(id).delete()),
    async listPosts() {
      const { docs } = await posts.orderBy('date', 'desc').get();
      return docs.flatMap((snapshot) => fromJson<Post>(snapshot) ?? []);
    },

    saveProgress: async (postId, value) =>
      void (await progress.doc(postId).set({ json: JSON.stringify(value) })),
    getProgress: async (postId) => fromJson<Progress>(await progress.doc(postId).get()),

    close: () => firestore.terminate(),
  };
}

/** This process's own writes clear the cache, so only outside changes take this long to show. */
const CACHE_MS = 10 * 60_000;

/** Caches `listPosts`, because Firestore bills each post read and the news route is public. */
export function cachePostList(store: Store): Store {
  let cache: { posts: Promise<Post[]>; until: number } | undefined;
  const clearCache = (): void => (cache = undefined);
  return {
    ...store,
    addPost: (post) => store.addPost(post).finally(clearCache),
    removePost: (id) => store.removePost(id).finally(clearCache),
    listPosts() {
      if (!cache || Date.now() > cache.until) {
        cache = { posts: store.listPosts(), until: Date.now() + CACHE_MS };
        cache.posts.catch(clearCache);
      }
      return cache.posts;
    },
  };
}
