// What the news service stores. `sqliteStore.ts` implements it for `dogville serve`, and
// `firestoreStore.ts` for the Cloud Function.
import { randomBytes } from 'node:crypto';
import type { Post } from '../../views/news';

/** A visitor's push subscription. The endpoint is a secret: never list or log it. */
export interface Follower {
  /** A hash of the endpoint. */
  id: string;
  endpoint: string;
  p256dh: string;
  auth: string;
}

interface Attempts {
  made: number;
  /** The earliest time for the next attempt, in milliseconds since 1970. */
  notBefore: number;
}

/** Followers whose push failed at the same push service, with the same cause and reason. */
export interface FailureGroup {
  host: string;
  cause: string;
  reason?: string;
  ids: string[];
}

/**
 * How far a post has been sent. Followers are read in order of id, and `cursor` is the last id
 * read. Each follower read so far is counted in a total, or is in `open` or `queued`.
 */
export interface Progress {
  cursor: string;
  /** All followers have been read. Those who subscribe later are not sent this post. */
  reachedEnd: boolean;
  /** Pushes that are in flight or waiting for a retry, by follower id. */
  open: Record<string, Attempts>;
  delivered: number;
  /** How many subscriptions had expired, and were removed. */
  gone: number;
  /** How many failed, by cause. */
  failures: Record<string, number>;
  /** Which followers failed. DogVille 1.0.0 stored only the counts. */
  missed?: FailureGroup[];
  /** The ids of failed followers that a resume has queued for new attempts. */
  queued?: string[];
  /** The owner stopped the sending. Only a resume restarts it. */
  isStopped?: boolean;
}

/** Such as "2026-03-14-5f3a9c01". */
export function newPostId(): string {
  return `${new Date().toISOString().slice(0, 10)}-${randomBytes(4).toString('hex')}`;
}

export interface Store {
  /** Replaces a follower with the same id. */
  saveFollower(follower: Follower): Promise<void>;
  getFollower(id: string): Promise<Follower | undefined>;
  removeFollower(id: string): Promise<void>;
  /** The next page of followers, in order of id. Pass '' for the first page. */
  followersAfter(id: string, limit: number): Promise<Follower[]>;
  countFollowersAfter(id: string): Promise<number>;

  /** Does nothing if a post with the same id exists. */
  addPost(post: Post): Promise<void>;
  getPost(id: string): Promise<Post | undefined>;
  removePost(id: string): Promise<void>;
  /** Newest first. */
  listPosts(): Promise<Post[]>;

  saveProgress(postId: string, progress: Progress): Promise<void>;
  getProgress(postId: string): Promise<Progress | undefined>;

  close(): Promise<void>;
}
