// Reads and edits the files that hold a snapshot's settings. An edit changes only the value that it
// sets, so the owner's layout, line ends and encoding stay.

import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import { withStatesInLowerCase, type RecordSettings } from '../settings';
import { textEncoding } from '../text';
import { Blocked } from './changes';
import { contentOf, SETTINGS_FILE, withContent, type Snapshot } from './snapshot';
import { BYTE_ORDER_MARK, encodeText } from './spliceBytes';

function decodeFile(
  snapshot: Snapshot,
  name: string,
): { text: string; encoding: string; mark: string } | undefined {
  const file = snapshot.files.find(({ path }) => path === name);
  if (!file) return undefined;
  const bytes = contentOf(snapshot, file);
  const encoding = textEncoding(bytes);
  const whole = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const mark = whole.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  return { text: whole.slice(mark.length), encoding, mark };
}

export const readText = (snapshot: Snapshot, name: string): string | undefined =>
  decodeFile(snapshot, name)?.text;

/** Undefined unless the file is a JSON object. A build says what is wrong with any other. */
export function readJson<Shape>(snapshot: Snapshot, name: string): Shape | undefined {
  try {
    const value: unknown = JSON.parse(readText(snapshot, name) ?? '');
    return value && typeof value === 'object' && !Array.isArray(value)
      ? (value as Shape)
      : undefined;
  } catch {
    return undefined;
  }
}

/** Edits a file's text, if there is such a file. It keeps its encoding and its byte-order mark. */
export async function editText(
  snapshot: Snapshot,
  name: string,
  edit: (text: string) => string,
): Promise<Snapshot> {
  const file = decodeFile(snapshot, name);
  if (!file) return snapshot;
  const bytes = encodeText(file.mark + edit(file.text), file.encoding);
  if (!bytes) throw new Blocked({ kind: 'unreadable-file', file: name });
  return withContent(snapshot, name, bytes);
}

/**
 * The settings with which the next build will read this snapshot. `built` are those of the last
 * build, which knows nothing of a commit that has turned `onlyListed` on since.
 */
export function currentSettings(snapshot: Snapshot, built: RecordSettings): RecordSettings {
  const written = readJson<Partial<RecordSettings>>(snapshot, SETTINGS_FILE);
  if (!written) return built;
  return {
    ...built,
    onlyListed: written.onlyListed === true,
    statuses: withStatesInLowerCase(written).statuses ?? undefined,
  };
}

/** A setting with several members gets a line for each, so that the owner can read and edit it. */
function toJson(value: unknown, text: string): string {
  const hasMembers =
    typeof value === 'object' && !Array.isArray(value) && Object.keys(value ?? {}).length > 1;
  if (!hasMembers) return JSON.stringify(value);
  return JSON.stringify(value, null, 2).replaceAll('\n', text.includes('\r\n') ? '\r\n  ' : '\n  ');
}

/** Adds a member after an object's last, on a line of its own if that one has its own line. */
function withMember(text: string, object: Node, key: string, value: unknown): string {
  const member = `${JSON.stringify(key)}: ${toJson(value, text)}`;
  const last = object.children?.at(-1);
  const at = last ? last.offset + last.length : object.offset + 1;
  const indent = last && (/\r?\n[ \t]*$/.exec(text.slice(0, last.offset))?.[0] ?? ' ');
  return text.slice(0, at) + (indent ? `,${indent}${member}` : member) + text.slice(at);
}

function withValue(text: string, path: string[], value: unknown): string {
  const root = parseTree(text);
  const nodeAt = (steps: string[]): Node | undefined => root && findNodeAtLocation(root, steps);
  const node = nodeAt(path);
  if (node)
    return text.slice(0, node.offset) + toJson(value, text) + text.slice(node.offset + node.length);
  const [above, key = ''] = [path.slice(0, -1), path.at(-1)];
  const parent = nodeAt(above);
  return parent?.type === 'object'
    ? withMember(text, parent, key, value)
    : withValue(text, above, { [key]: value });
}

/** Sets the value at a path such as `['statuses', 'Kennel 4']`. It adds the file if there is none. */
export async function withSetting(
  before: Snapshot,
  path: string[],
  value: unknown,
  file = SETTINGS_FILE,
): Promise<Snapshot> {
  if (before.links.includes(file)) throw new Blocked({ kind: 'link', path: file });
  const isNew = readText(before, file) === undefined;
  const snapshot = isNew
    ? await withContent(before, file, new TextEncoder().encode('{}\n'))
    : before;
  if (!readJson(snapshot, file)) throw new Blocked({ kind: 'unreadable-file', file });
  return editText(snapshot, file, (text) => withValue(text, path, value));
}
