import * as canvas from '@napi-rs/canvas';
import { decode } from 'bysquare/pay';
import jsQR from 'jsqr';
import { extractText, renderPageAsImage } from 'unpdf';
import { expect, it } from 'vitest';
import { frozenBill, PARTIES } from '@/test/frozen-bills';
import { billPdf } from './bill-pdf';

// 0198/2021/E, C2-X3 on 3x25 A: 48.25 € for 1,000 kWh and 35.55 € for 600, each with 23 % VAT.
const request = (kwh) => ({
  ...{ decision: '0198/2021/E', rate: 'C2-X3', point: { voltage: 'NN', metering: 'A', breaker: '3x25' } },
  usage: [{ from: '2022-03-01', to: '2022-03-31', kwh, peakKw: '5' }],
});
const bill = frozenBill({ request: request('1000') });
const textOf = async (of) =>
  (await extractText(await billPdf(of, 'sk'), { mergePages: true })).text.replace(/\s/g, ' ');

// PDF.js needs it to draw, and Node 20 lacks it.
ArrayBuffer.prototype.transferToFixedLength ??= function (length = this.byteLength) {
  const copy = new Uint8Array(length);
  copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
  return copy.buffer;
};

it('has a code that a reader decodes from the drawn page to the account, amount and symbol', async () => {
  const page = await renderPageAsImage(await billPdf(bill, 'sk'), 1, { scale: 2, canvasImport: async () => canvas });
  const image = await canvas.loadImage(Buffer.from(page));
  const { width, height } = image;
  const context = canvas.createCanvas(width, height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = jsQR(context.getImageData(0, 0, width, height).data, width, height);
  expect(decode(data).payments).toMatchObject([
    {
      ...{ amount: 59.35, currencyCode: 'EUR', variableSymbol: '2027000001', paymentDueDate: '20270217' },
      bankAccounts: [{ iban: PARTIES.seller.iban }],
    },
  ]);
});

it('names the register and the quality standards, and calls a credit no overpayment', async () => {
  const text = await textOf(frozenBill({ request: request('600') }, bill));
  for (const part of ['vložka 1/T', PARTIES.seller.qualityStandards, 'Dobropisovaná suma 15,62 €'])
    expect(text).toContain(part);
  expect(text).not.toMatch(/Preplatok|PAY by square/);
});

it('of a seller outside VAT says so, and has no VAT line', async () => {
  const text = await textOf(frozenBill({ request: request('1000'), vatPayer: false }));
  expect(text).toContain('Na úhradu 48,25 € Dodávateľ nie je platiteľom DPH.');
  expect(text).not.toMatch(/daňový doklad|DPH \d+ %|bez DPH/);
});
