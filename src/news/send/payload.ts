// Builds the push message for a post, and encrypts it for each follower.
import { createCipheriv, createECDH, createHmac, randomBytes, type ECDH } from 'node:crypto';
import { dogPath } from '../../catalog/addresses';
import type { Post } from '../../views/news';
import type { Follower } from '../store/store';

/** The tightest limit is 2,912 bytes, on Mozilla's bridge to Android. Encryption adds 103. */
const MAX_PAYLOAD_BYTES = 2800;
const MAX_TITLE_BYTES = 500;

const jsonBytes = (text: string): number => Buffer.byteLength(JSON.stringify(text)) - 2;

/** Cuts between graphemes, so that no emoji is split. */
function shorten(text: string, maxBytes: number): string {
  if (jsonBytes(text) <= maxBytes) return text;
  let room = maxBytes - jsonBytes('…');
  for (const { segment, index } of new Intl.Segmenter().segment(text)) {
    room -= jsonBytes(segment);
    if (room < 0) return `${text.slice(0, index)}…`;
  }
  return text;
}

/** The JSON that the service worker receives, shortened to fit. The stored post stays whole. */
export function pushPayload({ id, title, body = '', dog, image, path }: Post): Buffer {
  const message = {
    format: 1,
    id,
    title: shorten(title, MAX_TITLE_BYTES),
    body: '',
    url: path ?? (dog ? dogPath(dog) : 'news/'),
    image,
  };
  message.body = shorten(body, MAX_PAYLOAD_BYTES - Buffer.byteLength(JSON.stringify(message)));
  return Buffer.from(JSON.stringify(message));
}

// The rest is RFC 8291 encryption, for a message of one record. web-push's `encrypt` gives the same
// format but is much slower, and encryption is most of the cost of a push.

/** Two header fields: the record size (4,096 bytes) and the length of the sender's key (65). */
const SIZES = Buffer.of(0, 0, 16, 0, 65);
const LAST_RECORD = Buffer.of(2);
const SALT_BYTES = 16;

// Creating an ECDH object and calling `randomBytes` each cost as much as generating a key pair, so
// the object is reused and salts are made in batches.
const curve = createECDH('prime256v1');
let unusedSalts = Buffer.alloc(0);

function newSalt(): Buffer {
  if (!unusedSalts.length) unusedSalts = randomBytes(256 * SALT_BYTES);
  const salt = unusedSalts.subarray(0, SALT_BYTES);
  unusedSalts = unusedSalts.subarray(SALT_BYTES);
  return salt;
}

/** Serves for both steps of HKDF, extract and expand, since no output exceeds one block. */
function hmac(key: Buffer, ...parts: (Buffer | string)[]): Buffer {
  return parts.reduce((mac, part) => mac.update(part), createHmac('sha256', key)).digest();
}

/** The key pair and salt, which must be new for every message. */
interface MessageSecrets {
  sender: ECDH;
  senderKey: Buffer;
  salt: Buffer;
}

function newMessageSecrets(): MessageSecrets {
  return { sender: curve, senderKey: curve.generateKeys(), salt: newSalt() };
}

export function encrypt(
  payload: Buffer,
  keys: Pick<Follower, 'p256dh' | 'auth'>,
  { sender, senderKey, salt } = newMessageSecrets(),
): Buffer {
  const receiverKey = Buffer.from(keys.p256dh, 'base64url');

  const shared = hmac(Buffer.from(keys.auth, 'base64url'), sender.computeSecret(receiverKey));
  const material = hmac(shared, 'WebPush: info\0', receiverKey, senderKey, '\x01');
  const root = hmac(salt, material);
  const key = hmac(root, 'Content-Encoding: aes128gcm\0\x01').subarray(0, 16);
  const nonce = hmac(root, 'Content-Encoding: nonce\0\x01').subarray(0, 12);

  const cipher = createCipheriv('aes-128-gcm', key, nonce);
  const record = [cipher.update(Buffer.concat([payload, LAST_RECORD])), cipher.final()];
  return Buffer.concat([salt, SIZES, senderKey, ...record, cipher.getAuthTag()]);
}
