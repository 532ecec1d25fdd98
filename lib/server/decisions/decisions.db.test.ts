import { describe, expect, it, vi } from 'vitest';
import { yearOf, yearRange } from '@/lib/core/calendar';
import { parseInput } from '@/lib/core/input';
import { openFlags } from '@/lib/tariff/draft';
import { isBillable } from '@/lib/tariff/partial';
import { prefilled } from '@/lib/tariff/short-form/link';
import { review, textFor } from '@/test/decisions';
import { makeNetworkPoint, makeOperator, makeUser } from '@/test/factories';
import { PRICE_LISTS } from '@/test/price-lists';
import { db } from '../platform/db';
import { storeReadings } from '../points/store-readings';
import { findPublished, timelineOf } from './published';
import { today } from '../platform/today';
import { changeDays } from './change-days';
import { deriveDraft } from './create-draft';
import { estimateEffects } from './estimate-effects';
import { exportVersion } from './export-version';
import { attachSource, importDecision } from './import-decision';
import { openPassage } from './open-passage';
import { openVersion } from './open-version';
import { publishDraft, returnDraft } from './publish-draft';
import { createQuickDraft, quickDraftInput } from './quick-draft';
import { readDocument } from './read-document';
import { deleteDraft, saveDraft } from './save-draft';
import { describeApproval, setApproval } from './set-approval';

vi.setConfig({ testTimeout: 60_000 });

let serial = 1000;
const newNumber = () => `${++serial}/2030/E`;
const daysOf = async (operatorId) =>
  (await timelineOf(operatorId)).map(({ decision }) => `${decision.validFrom} ${decision.validTo}`);

async function amendment({ staff, versionId }, changes = {}) {
  const { id } = await deriveDraft(staff, { id: versionId, as: 'amendment' });
  return review(staff, id, { number: newNumber(), issuedOn: '2029-12-15', validFrom: '2030-01-01', ...changes });
}

describe('from a text to published prices', () => {
  it('publishes only what a person has confirmed, ends the cancelled decision, and opens the text', async () => {
    const world = await makeOperator();
    const number = newNumber();
    const { id } = await importDecision(world.staff, await textFor(world, number));
    await expect(publishDraft(world.staff, { id, revision: 1, accepted: 0, note: null })).rejects.toThrow(
      'unconfirmed',
    );
    expect(await openPassage(number)).toBeUndefined();

    const ready = await review(world.staff, id);
    await expect(publishDraft(world.staff, { ...ready, accepted: 0 })).rejects.toThrow('warnings');
    await expect(publishDraft(world.staff, { ...ready, revision: 1 })).rejects.toThrow('changed');
    await publishDraft(world.staff, ready);

    expect(await daysOf(world.operatorId)).toEqual(['2025-01-01 2029-12-31', '2030-01-01 2030-12-31']);
    const { lines, passages } = await openPassage(number, 'III.b');
    expect(lines[passages[0].from - 1]).toBe('b) Sadzba C9');
    const log = await db.auditEntry.findMany({ where: { subjectId: id }, orderBy: { id: 'asc' } });
    expect(log.map(({ action }) => action)).toEqual(
      ['imported', 'edited', 'published'].map((act) => `decisions.editor.audit.${act}`),
    );
    await expect(saveDraft(world.staff, { id, revision: ready.revision, decision: {}, marks: {} })).rejects.toThrow(
      'published',
    );
    await expect(deleteDraft(world.staff, ready)).rejects.toThrow('published');
  });

  it('attaches to a published decision its own text, and no other', async () => {
    const world = await makeOperator();
    await expect(attachSource(world.staff, world.versionId, await textFor(world, newNumber()))).rejects.toThrow(
      'otherText',
    );
    await attachSource(world.staff, world.versionId, await textFor({ ...world, decision: undefined }, world.decision));
    expect((await openPassage(world.decision, 'IV')).passages).toHaveLength(1);
  });

  it('ends a reader that runs out of time', async () => {
    await expect(readDocument(new File(['text'], 'a.txt'), 0.001)).rejects.toThrow('tooSlow');
  });

  it('reads back its own JSON, and names a field that it does not know', async () => {
    const { staff, versionId } = await makeOperator();
    const { json } = await exportVersion(staff, versionId);
    const { id } = await importDecision(staff, new File([json], 'a.json'));
    expect((await exportVersion(staff, id)).json).toBe(json);
    await expect(
      importDecision(staff, new File([json.replace('"voltage"', '"volts"')], 'a.json')),
    ).rejects.toMatchObject({
      problems: [{ message: { values: { field: 'rates.0.volts' } } }],
    });
  });
});

describe('at the same moment', () => {
  it("one of two saves is written, and the other gets the winner's draft", async () => {
    const { staff, versionId } = await makeOperator();
    const { id } = await deriveDraft(staff, { id: versionId, as: 'copy' });
    const save = (number) => saveDraft(staff, { id, revision: 1, decision: { number }, marks: {} });
    const answers = await Promise.all([save('a'), save('b')]);
    const { draft } = await openVersion(staff, id);
    expect(answers.filter((answer) => 'theirs' in answer)).toEqual([{ revision: 2, theirs: draft, by: staff.name }]);
  });

  it('one of two decisions for the same days is published', async () => {
    const world = await makeOperator();
    const drafts = [await amendment(world), await amendment(world)];
    const results = await Promise.allSettled(drafts.map((draft) => publishDraft(world.staff, draft)));
    expect(results.flatMap(({ reason }) => reason?.message ?? [])).toEqual([expect.stringContaining('overlap')]);
    expect(await daysOf(world.operatorId)).toEqual(['2025-01-01 2029-12-31', '2030-01-01 2035-12-31']);
  });
});

describe('the timeline', () => {
  it("refuses another operator's number", async () => {
    const [world, other] = [await makeOperator(), await makeOperator()];
    await expect(publishDraft(world.staff, await amendment(world, { number: other.decision }))).rejects.toThrow(
      'numberTaken',
    );
  });

  it('makes a correction a new version, and keeps the old one', async () => {
    const { staff, versionId, decision } = await makeOperator();
    const before = await exportVersion(staff, versionId);
    const { id } = await deriveDraft(staff, { id: versionId, as: 'correction' });
    const ready = await review(staff, id, { 'rates.1.charges.1.price': '0.009777' });
    await expect(publishDraft(staff, ready)).rejects.toThrow('noNote');
    await publishDraft(staff, { ...ready, note: 'A mistyped digit' });
    expect((await findPublished(decision)).decision.rates[1].charges[1].price).toBe('0.009777');
    expect((await openVersion(staff, versionId)).published.map(({ version }) => version)).toEqual([2, 1]);
    expect(await exportVersion(staff, versionId)).toEqual(before);
  });

  it('follows a recorded delivery and a cancellation, and takes them back', async () => {
    const world = await makeOperator();
    const ready = await amendment(world, { fromDelivery: true, validFrom: '2029-12-15' });
    await publishDraft(world.staff, ready);
    const change = async (field, day) => {
      await changeDays(world.staff, { id: ready.id, field, day });
      return daysOf(world.operatorId);
    };
    const delivered = ['2025-01-01 2029-12-19', '2029-12-20 2035-12-31'];
    await expect(change('deliveredOn', '2029-12-14')).rejects.toThrow('beforeIssue');
    expect(await change('deliveredOn', '2029-12-20')).toEqual(delivered);
    expect(await change('cancelledFrom', '2029-12-15')).toEqual(['2025-01-01 2035-12-31']);
    expect(await change('cancelledFrom', null)).toEqual(delivered);
  });
});

describe('with a second person required', () => {
  async function strict() {
    const world = await makeOperator();
    await db.operator.update({ where: { id: world.operatorId }, data: { requireApproval: true } });
    return { ...world, colleague: await makeUser('staff', { operatorId: world.operatorId }) };
  }

  it('a draft is locked once submitted, and only a colleague publishes it', async () => {
    const world = await strict();
    const ready = await amendment(world);
    const at = (steps) => ({ ...ready, revision: ready.revision + steps });
    expect(await publishDraft(world.staff, ready)).toEqual({ published: false });
    await expect(publishDraft(world.staff, at(1))).rejects.toThrow('ownApproval');
    await expect(saveDraft(world.staff, { ...at(1), decision: {}, marks: {} })).rejects.toThrow('awaiting');
    await returnDraft(world.staff, at(1));
    await publishDraft(world.staff, at(2));
    await expect(publishDraft(world.colleague, at(1))).rejects.toThrow('changed');
    expect(await daysOf(world.operatorId)).toHaveLength(1);
    expect(await publishDraft(world.colleague, at(3))).toEqual({ published: true });
  });

  it('one person can neither require it alone nor drop it', async () => {
    await expect(setApproval((await makeOperator()).staff, { required: true })).rejects.toThrow('alone');
    const { staff, colleague } = await strict();
    for (const actor of [staff, staff]) await setApproval(actor, { required: false });
    expect(await describeApproval(colleague)).toEqual({ required: true, offAskedBy: 'other' });
    await setApproval(colleague, { required: false });
    expect(await describeApproval(staff)).toEqual({ required: false });
  });

  it('a cancellation waits for a colleague too', async () => {
    const { staff, colleague, versionId, operatorId } = await strict();
    const cancel = (actor) => changeDays(actor, { id: versionId, field: 'cancelledFrom', day: '2031-01-01' });
    expect([await cancel(staff), await cancel(staff)]).toEqual([{ applied: false }, { applied: false }]);
    expect(await daysOf(operatorId)).toEqual(['2025-01-01 2035-12-31']);
    await cancel(colleague);
    expect(await daysOf(operatorId)).toEqual(['2025-01-01 2030-12-31']);
  });
});

it("prices each customer's year under both versions, and names a point without readings", async () => {
  const world = await makeOperator();
  const contracts = [{ from: '2020-01-01', rate: 'C2-X3', point: { voltage: 'NN', metering: 'C', breaker: '3x25' } }];
  const read = await makeNetworkPoint(world.operatorId, { contracts });
  await makeNetworkPoint(world.operatorId, { contracts });
  const totals = [{ ...yearRange(yearOf(today()) - 1), kwh: '10000' }];
  await db.$transaction((tx) =>
    storeReadings(tx, { pointId: read.networkPointId, name: 'a.csv', data: { totals }, uploadedById: null }),
  );
  const { id, revision } = await amendment(world, { 'rates.4.charges.1.price': '0.03' });
  const { effects } = await estimateEffects(world.staff, { id, revision, against: world.versionId });
  // 12 × 75 A × 0.2202 = 198.18 and losses of 72.38, with distribution of 244.86 and then of 300.00.
  expect(effects).toMatchObject([
    { old: '515.42', new: '570.56' },
    { problem: { messageKey: 'decisions.editor.effects.noReadings' } },
  ]);
});

describe('the quick ways to a draft', () => {
  it('publishes the short form as it stands, and asks for each price that a bill needs', async () => {
    const { staff } = await makeOperator();
    const typed = (rate) => prefilled({ number: '9991/2040/E', family: 'SSD', rates: [rate] }, '2040-01-01');
    expect(() => parseInput(quickDraftInput, typed({ energy: '0.03' }))).toThrow(/perAmp: input.required.*losses/);
    const form = parseInput(quickDraftInput, typed({ perAmp: '0.2', energy: '0.03', losses: '0.01' }));
    const { id } = await createQuickDraft(staff, form);
    const { report } = await openVersion(staff, id);
    expect(report.errors).toEqual([]);
    await publishDraft(staff, { id, revision: 1, accepted: report.warnings.length, note: null });
    expect(isBillable((await findPublished('9991/2040/E')).decision)).toBe(true);
  });

  it('makes a whole draft of a price list, in the operator’s name and without its levies', async () => {
    const { staff } = await makeOperator();
    const text = PRICE_LISTS['labelled lines with leaders'].text.replaceAll('2026', '2041');
    const { report, draft } = await openVersion(staff, (await importDecision(staff, new File([text], 'list.txt'))).id);
    expect([report.errors, openFlags(draft.marks), isBillable(draft.decision)]).toEqual([[], [], true]);
    expect(report.warnings.map(({ message }) => message.messageKey)).toContain('extraction.remark.levies');
  });
});
