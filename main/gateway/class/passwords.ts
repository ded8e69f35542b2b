import { randomBytes, randomInt, scrypt, timingSafeEqual } from 'node:crypto';

/** Named in each hash, so that it can be raised without losing the older ones. */
const COST = 2 ** 14;
const KEY_BYTES = 32;
/** Lower case, without the letters and digits that are mistaken for each other in print. */
const ALPHABET = 'abcdefghjkmnpqrstuvwxyz23456789';

/** On a thread of its own, since it is slow by design. */
const derive = (password: string, salt: string, cost: number): Promise<Buffer> =>
  new Promise((resolve, reject) =>
    scrypt(password.normalize('NFC'), salt, KEY_BYTES, { N: cost }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  return ['scrypt', COST, salt, (await derive(password, salt, COST)).toString('base64url')].join('$');
}

/** Without a hash it fails, but takes just as long, so that the time does not tell who has a login. */
export async function verifyPassword(password: string, hash = ''): Promise<boolean> {
  const [, cost = COST, salt = '', key = ''] = hash.split('$');
  const [given, expected] = [await derive(password, salt, Number(cost)), Buffer.from(key, 'base64url')];
  return given.length === expected.length && timingSafeEqual(given, expected);
}

/** Three groups of four, about 59 bits. */
export function randomPassword(): string {
  const group = () => Array.from({ length: 4 }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('');
  return [group(), group(), group()].join('-');
}
