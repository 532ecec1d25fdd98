import { describe, expect, it } from 'vitest';
import { compareHref } from '@/lib/advice/compare-link';
import { requestSchema } from '@/lib/pricing/request';
import { reduceProfile } from '@/lib/readings/reduce';
import { sampleProfile } from '@/lib/readings/samples';
import { offerOf } from '@/lib/server/compare/offer';
import { openLink } from '@/lib/server/compare/open-link';
import { shippedDecision } from '@/test/shipped';
import { fromRequest } from './from-request';
import { emptyInputs, levelOf, underOffer, withRate, withSample } from './inputs';
import { toRequest, tractionOf, typedUsage } from './to-request';

const empty = emptyInputs('2026-06-01');
const offer = (number) => offerOf({ decision: shippedDecision(number), operatorId: number, ntHours: undefined }, 'en');
const level = (number, voltage) => offer(number).levels.find((candidate) => candidate.voltage === voltage);
const plant = reduceProfile(sampleProfile('plant'));
const linkTo = (request) => compareHref(request).split('#r=')[1];

function requestOf(inputs) {
  const chosen = levelOf(offer(inputs.decision), inputs);
  const usage = inputs.source === 'typed' ? typedUsage(inputs, chosen) : inputs.file.data.totals;
  return toRequest(inputs, chosen, usage, tractionOf(inputs.traction, inputs.file?.data, {}));
}

const terms = [
  { regime: 'trial', previousTrialKw: '300' },
  { regime: 'trial' },
  { regime: 'trial', waivers: ['emergency-or-trial', 'compensation-fault'] },
  { rk: { kw: '500', type: '1m' } },
  { rk: { kw: '500', type: '1m' }, compensationOutage: { kvar: '50', hours: '10' } },
  { secondFeederPeakKw: '120' },
  { rk: { kw: '500', type: '1m' }, regime: 'emergency' },
];
const everything = {
  decision: '0198/2021/E',
  rate: 'X2',
  billedRate: 'X2-S',
  point: {
    voltage: 'VN',
    mrkKw: '700',
    rk: { kw: '600', type: '3m' },
    secondFeeder: { kw: '200', type: '12m', status: 'undesignated' },
    transformer: { lossPercent: '4', kva: '630', core: 'old', primaryKv: '22', capacitorAmps: ['40', '41', '39'] },
    producer: { connection: 'shared', installedKw: '100', exemption: 'small-hydro' },
  },
  usage: plant.map((month, index) => ({ ...month, ...terms[index] })),
  changes: [{ from: '2025-09-10', mrkKw: '800', rk: { kw: '650', type: '12m' }, reading: { kwh: '1000' } }],
  traction: { points: [{ name: 'Žilina', mrkKw: '700', usage: plant }], peaks: [{ month: '2025-01', kw: '900' }] },
  levies: { excise: true },
};
const yearly = {
  decision: '0276/2016/E',
  point: { voltage: 'NN', metering: 'C', unknownBreaker: { rating: '3x80' }, uses: ['heat-pump'] },
  usage: [{ from: '2016-01-01', to: '2016-12-31', kwh: '12000', ntKwh: '4000' }],
};
const monthly = {
  decision: '0375/2017/E',
  point: { voltage: 'NN', breaker: '3x63', rk: { amps: '40' } },
  usage: [
    { from: '2019-11-01', to: '2019-11-30', kwh: '900', peakKw: '20' },
    { from: '2020-02-01', to: '2020-02-29', kwh: '800' },
  ],
};

describe('a shared link', () => {
  it.each([
    ['every special condition', everything, 'file'],
    ['a typed year', yearly, 'typed'],
    ['typed months', monthly, 'typed'],
  ])('with %s fills the form so that it makes the same request', (_, request, source) => {
    const inputs = fromRequest(openLink(linkTo(request)), empty, level(request.decision, request.point.voltage));
    expect(inputs.source).toBe(source);
    expect(requestOf(inputs)).toEqual(request);
  });

  it('is refused when it is cut short, holds no request, or unpacks beyond the limit', () => {
    const padded = { ...yearly, decision: yearly.decision + ' '.repeat(3_000_000) };
    expect(requestSchema.safeParse(padded).success).toBe(true);
    for (const token of [linkTo(yearly).slice(0, -9), linkTo({ decision: 1 }), linkTo(padded), ''])
      expect(() => openLink(token)).toThrow('compare.link.broken');
  });
});

describe('the form', () => {
  it('leaves out what the newly chosen decision has no rule for', () => {
    const inputs = fromRequest(everything, empty, level('0198/2021/E', 'VN'));
    const request = requestOf({
      ...underOffer(inputs, offer('0177/2012/E')),
      episodes: inputs.episodes.slice(0, 2),
      changes: [],
    });
    expect(request).toEqual({
      decision: '0177/2012/E',
      point: { voltage: 'NN' },
      usage: plant,
      levies: { excise: true },
    });
  });

  it('declares the use of a reserved current rate, but only while that rate is chosen', () => {
    const low = level('0107/2018/E', 'NN');
    const lighting = { ...empty, ...withRate(empty, low, 'C10') };
    expect(lighting.point.uses).toEqual(['public-lighting']);
    expect(withRate(lighting, low, 'C9').point).toEqual({ voltage: 'NN', uses: [], unmetered: {} });
  });

  it('asks only what the decision needs', () => {
    expect(level('0198/2021/E', 'VN')).toMatchObject({
      rkTerms: true,
      ntLengths: [],
      traction: true,
      vulnerable: false,
    });
    expect(level('0198/2021/E', 'NN')).toMatchObject({ transformer: undefined, traction: false, vulnerable: true });
    expect(level('0107/2018/E', 'NN')).toMatchObject({ rkInAmps: false, ntLengths: [8, 20], reactive: false });
    expect(level('0276/2016/E', 'NN').episodes).toContain('both-feeders');
  });
});

it('tries a sample under prices in force, unless the user chose others', () => {
  const offers = ['0107/2018/E', '0198/2021/E', '0077/2026/E'].map(offer);
  const plant = withSample(empty, 'plant', offers);
  expect(plant.decision).toBe('0198/2021/E');
  expect(withSample(plant, 'shop', offers)).toMatchObject({ decision: '0077/2026/E', rate: 'C2-X3' });
  expect(withSample(underOffer(plant, offers[0]), 'shop', offers).decision).toBe('0107/2018/E');
});

it('moves empty totals to the year of newer prices, and leaves typed ones where they are', () => {
  const zsd = offer('0077/2026/E');
  expect(underOffer(empty, zsd).typed).toMatchObject({
    period: { from: '2026-01-01', to: '2026-12-31' },
    firstMonth: '2026-01',
  });
  const begun = { ...empty, typed: { ...empty.typed, period: { ...empty.typed.period, kwh: '1' } } };
  expect(underOffer(begun, zsd).typed.period.from).toBe('2025-01-01');
  expect(underOffer(empty, offer('0107/2018/E')).typed).toBe(empty.typed);
});

it('takes the only rate of some prices as the current one, unless another was chosen', () => {
  expect(underOffer(empty, offer('0077/2026/E')).rate).toBe('C2-X3');
  expect(underOffer({ ...empty, rate: 'C4' }, offer('0077/2026/E')).rate).toBe('C4');
  expect(underOffer(empty, offer('0107/2018/E')).rate).toBe('');
});
