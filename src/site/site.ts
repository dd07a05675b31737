import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { State } from '../catalog/types';
import type { GitHubPlace, StorePlace } from '../editor/protocol';
import type { OwnPhrases } from '../words/types';
import type { Strategy } from '../worker/protocol';

export const PACKAGE_FOLDER = path.join(__dirname, '..', '..');

/** `dogville.json`, with its defaults filled in. */
export interface Settings {
  /** Ends in a slash. */
  url?: string;
  /** `apply`, `foster` and `sponsor` are templates, with placeholders such as `{name}`. A link to a page of the site starts with its base. */
  links: { contact?: string; donate?: string; apply?: string; foster?: string; sponsor?: string };
  /** The phone numbers among `links` as they were typed, by link. */
  phoneNumbers?: Record<string, string>;
  /** `links.social` in the file. */
  social?: string[];
  /** Addresses in the order of the menu. The site's own start with its base. */
  menu?: string[];
  /** Markdown. */
  footer?: string;
  /** An ISO 4217 code, such as `USD`. */
  currency?: string;
  facts: string[];
  /** True if the owner set `facts`, and false if it is the default list. */
  areFactsChosen: boolean;
  columns?: Record<string, string | null>;
  statuses?: Record<string, State>;
  words?: OwnPhrases;
  onlyListed?: boolean;
  photoText?: boolean;
  video?: boolean;
  adoptedInFull?: number;
  routes: RouteSetting[];
  /** In the file, `true` means `{}` and `false` means no news service. */
  news?: NewsSettings;
  /** False leaves `pages/` unread. */
  pages: boolean;
  /** False leaves `posts/` unread. */
  posts: boolean;
  retireWorker: boolean;
  editor?: GitHubPlace;
}

export interface RouteSetting {
  path: string;
  strategy: Strategy;
  timeoutSeconds?: number;
  maxEntries?: number;
  maxAgeSeconds?: number;
}

export interface NewsSettings {
  /** Push services to accept beside the known ones. */
  pushHosts?: string[];
  maxFollowers?: number;
}

/** The members of `manifest.json` that the build reads. Others are published as they are. */
export interface Manifest {
  name: string;
  short_name?: string;
  description?: string;
  lang?: string;
  theme_color?: string;
  background_color?: string;
  screenshots?: { src: string }[];
  [member: string]: unknown;
}

export interface HeaderRule {
  source?: string;
  glob?: string;
  regex?: string;
  headers: { key: string; value: string }[];
}

/** `hosting` in `firebase.json`. */
export interface Hosting {
  public?: string;
  headers?: HeaderRule[];
  [member: string]: unknown;
}

export interface Site {
  folder: string;
  /** The path of the home page, with a slash at both ends: `/` or `/rescue/`. */
  base: string;
  settings: Settings;
  manifest: Manifest;
  hosting: Hosting;
  /** Where the editor keeps its changes, if this build has one. */
  editor?: StorePlace;
}

/** The path of the first of `names` that the site has, or else of the package's default. */
export function siteFile(folder: string, ...names: [string, ...string[]]): string {
  const candidates = [folder, PACKAGE_FOLDER].flatMap((root) =>
    names.map((name) => path.join(root, name)),
  );
  return candidates.find((file) => fs.existsSync(file)) ?? path.join(folder, names[0]);
}

/** A path in `.dogville/`, where a site's caches and other work files are kept. */
export function workPath(folder: string, ...parts: string[]): string {
  return path.join(folder, '.dogville', ...parts);
}

/**
 * Where the encoded photos and clips are kept. Netlify and Cloudflare start each build from a fresh
 * clone, and keep only `node_modules` and npm's own cache respectively.
 */
export function cacheFolderOf(folder: string, env = process.env): string {
  if (env.NETLIFY) return path.join(folder, 'node_modules', '.cache', 'dogville');
  if (env.CF_PAGES || env.WORKERS_CI) return path.join(os.homedir(), '.npm', 'dogville');
  return workPath(folder, 'cache');
}

/** The files that a site takes from the package if it has none of its own. */
export const SOURCES_WITH_DEFAULTS = [
  'index.html',
  'styles.css',
  'manifest.json',
  'firebase.json',
  'icons',
];

/** Everything that a build reads in a site's folder, apart from the images and `.dogville/`. */
export const SITE_SOURCES = [...SOURCES_WITH_DEFAULTS, 'dogville.json', 'pages', 'posts', 'public'];
