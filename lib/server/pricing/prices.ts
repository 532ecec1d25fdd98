import type { PriceBook } from '@/lib/advice/compare';
import type { NtHours } from '@/lib/core/time-window';
import type { Message } from '@/lib/i18n/message';
import type { Decision } from '@/lib/tariff/decision';

/** A request with all that it is priced by. */
export interface Prices<Request> extends Required<PriceBook> {
  decision: Decision;
  /** With the changes that `followDecisions` stands for. */
  request: Request;
  ntHours: NtHours | undefined;
}

export interface Received<Request> extends Prices<Request> {
  /** What reading the files assumed or found. */
  notes: Message[];
}
