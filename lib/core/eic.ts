import { z } from 'zod';
import { msg } from '@/lib/i18n/message';
import { complain } from './input';

const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-';
const LENGTH = 16;

/** ENTSO-E's check character of an EIC's first fifteen: their values weighted 16 down to 2, modulo 37. */
export function eicCheckCharacter(code: string): string {
  const total = [...code.slice(0, LENGTH - 1)].reduce(
    (sum, character, index) => sum + ALPHABET.indexOf(character) * (LENGTH - index),
    0,
  );
  return ALPHABET.charAt(36 - ((total + 36) % 37));
}

/** A code whose check character would be a hyphen is never issued. */
export function isEic(code: string): boolean {
  return /^[0-9A-Z-]{15}[0-9A-Z]$/.test(code) && code.endsWith(eicCheckCharacter(code));
}

/** An EIC as people copy it: in any case, with or without spaces. */
export const eicInput = z
  .string()
  .max(64)
  .transform((text) => text.replace(/\s/g, '').toUpperCase())
  .superRefine((code, context) => {
    if (code.length !== LENGTH) complain(context, msg('server.eic.length', { length: code.length }));
    else if (/[^0-9A-Z-]/.test(code)) complain(context, msg('server.eic.characters'));
    else if (!isEic(code)) complain(context, msg('server.eic.checkCharacter'));
  });
