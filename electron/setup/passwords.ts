import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import { z } from 'zod';
import type { PasswordLevel } from '../../core/data/rights';

const SALT_BYTES = 16;
const HASH_BYTES = 32;

/** They hold until they are changed. docs/reference/station.md gives them. */
const FIRST_PASSWORDS = { 1: 'MILLWRIGHT', 2: 'SPANNER', 3: 'WORKSHOP' } as const;

const hex = (bytes: number) => z.hex().length(2 * bytes);

export const hashSchema = z.object({ salt: hex(SALT_BYTES), scrypt: hex(HASH_BYTES) });

export type PasswordHash = z.infer<typeof hashSchema>;

const derive = promisify<string, Buffer, number, Buffer>(scrypt);

/** Keyboards differ in how they compose an accented letter. */
function hashWith(password: string, salt: Buffer): Promise<Buffer> {
  return derive(password.normalize('NFC'), salt, HASH_BYTES);
}

export async function hashOf(password: string): Promise<PasswordHash> {
  const salt = randomBytes(SALT_BYTES);
  return { salt: salt.toString('hex'), scrypt: (await hashWith(password, salt)).toString('hex') };
}

export async function isPasswordOf(
  level: PasswordLevel,
  stored: PasswordHash | undefined,
  password: string,
): Promise<boolean> {
  if (!stored) return password === FIRST_PASSWORDS[level];
  const hash = await hashWith(password, Buffer.from(stored.salt, 'hex'));
  return timingSafeEqual(hash, Buffer.from(stored.scrypt, 'hex'));
}
