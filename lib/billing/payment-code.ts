import { CurrencyCode, encode, PaymentOptions } from 'bysquare/pay';
import { dec } from '@/lib/core/decimal';
import { withoutAccents } from '@/lib/core/text';
import type { FrozenBill } from './frozen';

const LONGEST_NAME = 70;

/** The text of a bill's PAY by square code, if there is something to pay and an account to pay it into. */
export function paymentCode(number: string, { seller, due, dueOn }: FrozenBill): string | undefined {
  if (!seller.iban || dec(due.gross).lte(0)) return undefined;
  const payment = {
    type: PaymentOptions.PaymentOrder,
    // The library takes a number and prints it, which gives back the same digits for up to fifteen of them.
    amount: Number(due.gross),
    currencyCode: CurrencyCode.EUR,
    paymentDueDate: dueOn.replaceAll('-', ''),
    variableSymbol: number,
    bankAccounts: [{ iban: seller.iban }],
    beneficiary: { name: withoutAccents(seller.name).slice(0, LONGEST_NAME).toWellFormed() },
  };
  // Its own check knows fewer countries' IBANs than the settings accept.
  return encode({ payments: [payment] }, { validate: false, deburr: false });
}
