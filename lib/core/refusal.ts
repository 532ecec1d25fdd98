import type { Message } from '@/lib/i18n/message';

export interface Problem {
  /** The input at fault as a dotted path, such as `usage.0.kwh`. */
  field?: string;
  message: Message;
}

/** Input that cannot be accepted, with its causes. The edge words it; any other error is our own fault. */
export class Refusal extends Error {
  constructor(
    readonly problems: Problem[],
    /** The HTTP status that fits. */
    readonly status: number = 422,
  ) {
    super(problems.map(({ field, message }) => `${field ?? 'input'}: ${message.messageKey}`).join('; '));
    this.name = 'Refusal';
  }
}

export function refuse(message: Message, field?: string, status?: number): never {
  throw new Refusal([field === undefined ? { message } : { field, message }], status);
}

/** By name, because the server bundle and the plain scripts each hold their own copy of the class. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === 'Refusal';
}
