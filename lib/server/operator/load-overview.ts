import { addDays, monthOf, monthRange, overlap, yearOf, type DayRange } from '@/lib/core/calendar';
import { asDay, msg, type Message } from '@/lib/i18n/message';
import { gapsIn } from '@/lib/operator/gaps';
import { visible } from '../platform/access';
import { findOmissions } from '../billing/find-omissions';
import { findOutdated } from '../billing/find-outdated';
import { lacksStart } from '../billing/lacks-start';
import { loadRun, type RunSummary } from '../billing/load-run';
import { db } from '../platform/db';
import { listDecisions } from '../decisions/list-decisions';
import type { Staff } from '../platform/identity/actor';
import { timelineOf } from '../decisions/published';
import { today } from '../platform/today';
import { listLevies } from './levies';
import { loadSettings } from './settings';

/** A new decision takes a while to arrive and to enter. */
const WARNING_DAYS = 60;

const PAGES = {
  noStart: 'settings',
  noDecision: 'decisions',
  decisionGap: 'decisions',
  noVat: 'levies',
  noNtHours: 'settings',
  blocked: 'runs',
  questions: 'inbox',
  readings: 'inbox',
  requests: 'inbox',
  claims: 'inbox',
  approvals: 'decisions',
  decisionEnds: 'decisions',
  outdated: 'runs',
  noLevies: 'levies',
  noDetails: 'settings',
  noPoints: 'points',
  drafts: 'decisions',
} as const;
export type TaskKind = keyof typeof PAGES;
const BY_URGENCY = Object.keys(PAGES);

export interface Task {
  kind: TaskKind;
  title: Message;
  text: Message;
  href: string;
}

export interface Overview {
  /** The most urgent first. */
  tasks: Task[];
  customers: number;
  points: number;
  linked: number;
  inForce?: { number: string; validTo: string };
  lastRun?: RunSummary;
}

function task(kind: TaskKind, values: Message['values'] = {}, path = ''): Task {
  const [title, text] = [msg(`operator.task.${kind}.title`, values), msg(`operator.task.${kind}.text`, values)];
  return { kind, title, text, href: `/operator/${PAGES[kind]}${path}` };
}

const counted = (kind: TaskKind, count: number, path?: string): Task[] => (count ? [task(kind, { count }, path)] : []);
const dated = (kind: TaskKind, { from, to }: DayRange): Task => task(kind, { from: asDay(from), to: asDay(to) });

/** The days that may still be billed: from last year's first, the first contract's or the first billed here, to the end of this month. */
async function billableDays(actor: Staff): Promise<DayRange> {
  const month = monthRange(today());
  const where = { point: { networkPoint: visible.networkPoints(actor) } };
  const { billsFrom } = await db.operator.findUniqueOrThrow({ where: { id: actor.operatorId } });
  const supplied = (await db.contract.aggregate({ where, _min: { from: true } }))._min.from ?? month.from;
  const first = billsFrom && billsFrom >= monthOf(supplied) ? `${billsFrom}-01` : supplied;
  return overlap({ from: first, to: month.to }, { from: `${yearOf(month.to) - 1}-01-01`, to: month.to }) ?? month;
}

async function priceTasks(actor: Staff, days: DayRange): Promise<Pick<Overview, 'tasks' | 'inForce'>> {
  const now = today();
  const { drafts } = await listDecisions(actor);
  const decisions = (await timelineOf(actor.operatorId)).map(({ decision }) => decision);
  const validities = decisions.map(({ validFrom, validTo }) => ({ from: validFrom, to: validTo }));
  const inForce = decisions.find(({ validFrom, validTo }) => validFrom <= now && now <= validTo);
  const horizon = [addDays(now, WARNING_DAYS), validities.at(-1)?.to ?? now].sort()[1] ?? now;
  const gaps = gapsIn(validities, { from: days.from, to: horizon }).map((gap) => {
    if (gap.from <= now && now <= gap.to) return task('noDecision');
    return gap.to === horizon ? task('decisionEnds', { day: asDay(addDays(gap.from, -1)) }) : dated('decisionGap', gap);
  });
  const vat = (await listLevies(actor)).filter(({ kind }) => kind === 'vat');
  const { vatPayer } = await db.operator.findUniqueOrThrow({ where: { id: actor.operatorId } });
  const approvals = drafts.filter(({ awaitingApproval }) => awaitingApproval).length;
  const tasks = [
    ...gaps,
    ...(vatPayer ? gapsIn(vat, days) : []).map((gap) => dated('noVat', gap)),
    ...counted('approvals', approvals),
    ...counted('drafts', drafts.length - approvals),
  ];
  return { tasks, inForce: inForce && { number: inForce.number, validTo: inForce.validTo } };
}

async function settingsTasks(actor: Staff, days: DayRange): Promise<Task[]> {
  const { ntHours, ntRates } = await loadSettings(actor);
  const rates = ntRates.flatMap(({ hours, rates }) => (ntHours[hours] ? [] : rates));
  // A register meter tells NT by itself.
  const needsHours = await db.contract.count({
    where: {
      rate: { in: rates },
      point: { networkPoint: visible.networkPoints(actor) },
      NOT: { terms: { path: ['metering'], equals: 'C' } },
    },
    take: 1,
  });
  const omitted = await findOmissions(actor, days);
  const levies = omitted.levies.map((kind) => msg(`tariff.levy.${kind}`));
  const fields = omitted.details;
  return [
    ...(levies.length > 0 ? [task('noLevies', { levies, from: asDay(days.from) })] : []),
    ...(needsHours ? [task('noNtHours', { rates })] : []),
    ...(fields.length > 0 ? [task('noDetails', { fields })] : []),
  ];
}

async function waitingTasks(actor: Staff): Promise<Task[]> {
  const questions = await db.supportCase.count({ where: { ...visible.cases(actor), status: 'open' } });
  const readings = await db.sentReading.count({ where: { ...visible.sentReadings(actor), status: 'pending' } });
  return [
    ...counted('questions', questions).map((own) => ({ ...own, href: '/support/cases' })),
    ...counted('readings', readings),
  ];
}

export async function loadOverview(actor: Staff): Promise<Overview> {
  const days = await billableDays(actor);
  const prices = await priceTasks(actor, days);
  const run = await db.billRun.findFirst({
    where: { ...visible.billRuns(actor), preview: false, pointId: null },
    orderBy: { createdAt: 'desc' },
  });
  const lastRun = run ? await loadRun(actor, run.id) : undefined;
  const ours = visible.networkPoints(actor);
  const [customers, points, linked, claims, requests, outdated] = await Promise.all([
    db.customer.count({ where: visible.customers(actor) }),
    db.networkPoint.count({ where: ours }),
    db.privatePoint.count({ where: { networkPoint: ours } }),
    db.claim.count({ where: { ...visible.claims(actor), status: 'pending' } }),
    db.changeRequest.count({ where: { ...visible.changeRequests(actor), status: 'pending' } }),
    findOutdated(actor),
  ]);
  const tasks = [
    ...prices.tasks,
    ...(await settingsTasks(actor, days)),
    ...(await waitingTasks(actor)),
    ...(points > 0 && (await lacksStart(actor)) ? [task('noStart')] : []),
    ...counted('claims', claims),
    ...counted('requests', requests),
    ...counted('blocked', lastRun?.points.blocked ?? 0, `/${lastRun?.id}`),
    ...counted('outdated', outdated.bills.length),
    ...(points === 0 ? [task('noPoints')] : []),
  ].sort((a, b) => BY_URGENCY.indexOf(a.kind) - BY_URGENCY.indexOf(b.kind));
  return { tasks, customers, points, linked, inForce: prices.inForce, lastRun };
}
