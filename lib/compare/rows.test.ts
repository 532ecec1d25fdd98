import { describe, expect, it } from 'vitest';
import { msg } from '@/lib/i18n/message';
import { amountsOf } from './amounts';
import { freePinKey, shownOptions } from './columns';
import { rowsOf } from './rows';

const bill = (total, byKind, more = {}) =>
  amountsOf({
    ...{ total, byKind, notEvaluated: [], notes: [], netTotal: total, vat: null, grossTotal: null },
    levies: { lines: [] },
    ...more,
  });
const table = (...columns) => Object.fromEntries(rowsOf(columns, 0).map((row) => [row.key, row]));
const differences = (row) => row.cells.map(({ difference }) => difference);

describe('rows', () => {
  const single = bill('110.10', { capacity: '10.00', energy: '100.10' });

  it('compare two bands with one, and their differences add up to that of the total', () => {
    const banded = bill('105.60', {
      capacity: '30.00',
      'energy-vt': '70.10',
      'energy-nt': '0.20',
      'rk-overrun': '5.30',
    });
    const rows = table(single, banded);
    expect(rows.energy.cells[1].amount.value).toBe('70.30');
    expect(['capacity', 'energy', 'rk-overrun', 'charges'].map((key) => rows[key].cells[1].difference)).toEqual([
      '20.00',
      '-29.80',
      '5.30',
      '-4.50',
    ]);
    expect(rows['energy-nt']).toMatchObject({ role: 'part', cells: [{ amount: undefined }, { difference: null }] });
    expect(rows.losses).toBeUndefined();
  });

  it.each([
    ['price', { notEvaluated: ['power-factor'] }],
    ['measurement', { notes: [msg('pricing.skipped.powerFactor')] }],
  ])('do not let a total look cheaper for want of a %s', (_, gap) => {
    const lacking = bill('100.10', { energy: '100.10' }, gap);
    const rows = table(single, lacking);
    expect(rows['power-factor'].cells[1]).toEqual({
      amount: { value: null, lacks: ['power-factor'] },
      difference: null,
    });
    expect(rows.charges.cells[1]).toEqual({ amount: { value: '100.10', lacks: ['power-factor'] }, difference: null });
    expect(differences(table(lacking, bill('90.00', { energy: '90.00' }, gap)).charges)).toEqual([null, '-10.10']);
  });

  it('carry a levy that is known for only some days down to the total to pay', () => {
    const lines = ['1.10', '2.20', null].map((amount) => ({ kind: 'tss', amount }));
    const rows = table(bill('10.00', {}, { levies: { lines }, vat: { amount: '2.66' }, grossTotal: '15.96' }));
    expect(['charges', 'tss', 'gross'].map((key) => rows[key].cells[0].amount)).toEqual([
      { value: '10.00', lacks: [] },
      { value: '3.30', lacks: ['tss'] },
      { value: '15.96', lacks: ['tss'] },
    ]);
    expect(table(single).gross.cells[0].amount).toEqual({ value: null, lacks: ['vat'] });
  });
});

describe('columns', () => {
  const ranked = ['A', 'B', 'C', 'now', 'barred'].map((key) => ({
    key,
    current: key === 'now',
    eligibility: key === 'barred' ? 'ineligible' : 'eligible',
  }));

  it.each([
    [undefined, 3, 'now A B'],
    [undefined, 0, 'now A'],
    [undefined, 9, 'now A B C'],
    [['barred', 'C'], 1, 'C barred'],
    [['gone'], 2, 'now A'],
  ])('picked as %j with room for %i are %s', (picked, room, keys) => {
    expect(shownOptions(ranked, picked, room).map(({ key }) => key)).toEqual(keys.split(' '));
  });

  it('give a new pin the lowest free number', () => {
    expect(freePinKey([{ key: 'pin-1' }, { key: 'pin-3' }])).toBe('pin-2');
  });
});
