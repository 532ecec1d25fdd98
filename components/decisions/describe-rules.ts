import type { ChangeRules } from '@/lib/tariff/change-rules';
import type { Condition } from '@/lib/tariff/condition';
import type { Decision } from '@/lib/tariff/decision';
import { entry, type Entry, type Words } from '@/lib/tariff/entry';
import type { Regimes } from '@/lib/tariff/regimes';
import { RK_TYPES, type LineKind } from '@/lib/tariff/vocabulary';

const present = (entries: (Entry | undefined)[]): Entry[] => entries.filter((item) => item !== undefined);

export function describeCondition({ t, tariff, f, locale }: Words, condition: Condition): string {
  switch (condition.kind) {
    case 'use':
      return t('condition.use', { use: tariff(`use.${condition.use}`) });
    case 'unmetered': {
      const limit = t('condition.unmetered', { watts: f.number(condition.maxWatts) });
      return condition.exemptsRailway ? `${limit} ${t('condition.railway')}` : limit;
    }
    case 'duration':
      return t('condition.duration', { days: condition.maxDays, times: condition.maxTimesPerYear });
    case 'heating-share': {
      const share = t('condition.heating', { percent: f.number(condition.minPercent) });
      const factor = condition.heatPumpFactor;
      return factor ? `${share} ${t('condition.heatPump', { factor: f.number(factor) })}` : share;
    }
    case 'vt-share':
      return t('condition.vtShare', {
        percent: f.number(condition.maxPercent),
        from: condition.fromMonth,
        to: condition.toMonth,
        months: condition.failingMonths,
        rate: condition.fallbackRate,
      });
    case 'duty':
      return condition.text[locale];
  }
}

export function describeBilling({ t, f }: Words, { proration, rkLimits }: Decision): Entry[] {
  const days = 'yearDays' in proration ? proration.yearDays : 0;
  return [
    entry(proration, { title: t('rule.proration'), text: [t(`rule.${proration.method}`, { days })] }),
    entry(rkLimits, {
      title: t('rule.rkLimits'),
      text: [
        t('rule.maxRk'),
        rkLimits.minPercent && t('rule.minRk', { percent: f.number(rkLimits.minPercent) }),
        rkLimits.wholeKwOnNn && t('rule.wholeKw'),
      ],
    }),
  ];
}

export function describeRegimes({ t, tariff, f }: Words, regimes: Regimes): Entry[] {
  const {
    trial,
    emergency,
    waivers = [],
    compensationOutage,
    vulnerable,
    transformer,
    traction,
    unknownBreaker,
    wrongRate,
  } = regimes;
  const waived = (kinds: LineKind[]): string =>
    t('regime.waives', { charges: kinds.map((kind) => tariff(`kind.${kind}`)).join(', ') });
  const losses = Object.entries(transformer?.maxLossPercent ?? {}).map(
    ([voltage, percent]) => `${f.number(percent)}\u00a0% (${voltage})`,
  );
  return present([
    trial &&
      entry(trial, {
        title: t('regime.trial'),
        text: [
          trial.method === 'peak-ratchet'
            ? t('regime.trialRatchet', { percent: f.number(trial.minRkPercent) })
            : t('regime.trialCoefficient', {
                percent: f.number(trial.minRkPercent),
                coefficient: f.number(trial.coefficient),
                rate: trial.priceOfRate,
              }),
        ],
      }),
    emergency && entry(emergency, { title: t('regime.emergency'), text: [t('regime.emergencyText')] }),
    ...waivers.map((waiver) =>
      entry(waiver, {
        title: t('regime.waiver', { ground: tariff(`waiver.${waiver.ground}`) }),
        text: [waived(waiver.waives)],
      }),
    ),
    compensationOutage && entry(compensationOutage, { title: t('regime.outage'), text: [t('regime.outageText')] }),
    vulnerable &&
      entry(vulnerable, {
        title: t('regime.vulnerable', { voltage: vulnerable.voltage }),
        text: [waived(vulnerable.waives)],
      }),
    transformer &&
      entry(transformer, {
        title: t('regime.transformer'),
        text: [t('regime.transformerText', { limits: f.list(losses) })],
      }),
    traction &&
      entry(traction, {
        title: t('regime.traction'),
        text: [t('regime.tractionText', { percent: f.number(traction.minRkPercent) })],
      }),
    unknownBreaker &&
      entry(unknownBreaker, {
        title: t('regime.unknownBreaker'),
        text: [
          t(`regime.${unknownBreaker.basis}`),
          unknownBreaker.atLeast && t('regime.atLeast', { breaker: unknownBreaker.atLeast }),
        ],
      }),
    wrongRate &&
      entry(wrongRate, {
        title: t('regime.wrongRate'),
        text: [t(wrongRate.backBilled ? 'regime.backBilled' : 'regime.fromNowOn')],
      }),
  ]);
}

export function describeChangeRules({ t, tariff }: Words, rules: ChangeRules): Entry[] {
  const { rate, rateEntries = [], nnRk, breaker, rkTerms, rkNotice } = rules;
  return present([
    rate &&
      entry(rate, {
        title: t('change.rate'),
        text: [
          t('change.rateLock', { months: rate.lockMonths }),
          rate.renews && t('change.renews'),
          rate.liftedByNewBreaker && t('change.liftedByNewBreaker'),
          rate.noticeDays !== undefined && t('change.notice', { days: rate.noticeDays }),
        ],
      }),
    ...rateEntries.map((rule) =>
      entry(rule, {
        title: t('change.entry', { rate: rule.rate }),
        text: [t('change.entryText', { times: rule.timesPerYear, day: rule.askByDay })],
      }),
    ),
    nnRk &&
      entry(nnRk, {
        title: t('change.nnRk'),
        text: [t(`change.${nnRk.since}`, { months: nnRk.lockMonths }), nnRk.locksAgreedRaise && t('change.locksRaise')],
      }),
    breaker &&
      entry(breaker, {
        title: t('change.breaker'),
        text: [
          t(`change.${breaker.newConnectionContract}`),
          breaker.inspectionReport && t('change.inspection'),
          breaker.freeRestoreMonths !== undefined && t('change.restore', { months: breaker.freeRestoreMonths }),
        ],
      }),
    rkTerms &&
      entry(rkTerms, {
        title: t('change.rkTerms'),
        text: [
          ...RK_TYPES.map((type) => t('change.term', { type: tariff(`rkType.${type}`), ...rkTerms.terms[type] })),
          t('change.value', { times: rkTerms.changesTo12mPerYear }),
        ],
      }),
    rkNotice &&
      entry(rkNotice, {
        title: t('change.rkNotice'),
        text: [t(rkNotice.lastWorkingDay ? 'change.rkNoticeWorkingDay' : 'change.rkNoticeText')],
      }),
  ]);
}
