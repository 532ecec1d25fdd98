import { monthNumber, type Month } from '@/lib/core/calendar';
import type { Period } from '@/lib/pricing/request';
import { NOTABLE } from './constants';
import { levelOf, type Level, type LevelReading } from './level';
import { pastYears, type PastMonth } from './past-months';
import { logsOf, modelPeaks, type PastYear, type PeakModel } from './peak-model';

/** What the readings say of each calendar month. Every list follows the latest twelve months, oldest first. */
export interface Past {
  last: Month;
  months: (PastMonth | undefined)[];
  peaks: PeakModel;
  /** How the peaks moved, or without peaks the energy. */
  level: Level;
  /** What brings each month's energy to the present level, where that has surely moved. */
  energy: Level | undefined;
}

const maybeNumber = (value: string | undefined): number | undefined => (value === undefined ? value : Number(value));
export const isNotable = ({ gap }: Level): boolean => Math.abs(gap) >= NOTABLE;

export function readPast(usage: Period[], said: LevelReading | undefined): Past {
  const { last, years } = pastYears(usage);
  const [latest = [], ...earlier] = years;
  // A month that the latest year lacks is not lowered on the word of an older one.
  const measured = [latest, ...earlier].map((months): PastYear =>
    months.map((month) =>
      month?.isKnown ? { peakKw: maybeNumber(month.figures.peakKw), kwh: maybeNumber(month.figures.kwh) } : undefined,
    ),
  );
  const clues = { said, endsInWinter: [12, 1].includes(monthNumber(last)) };
  const peaks = modelPeaks(measured, clues);
  const [kwh = [], before] = measured.map((year) => logsOf(year.map((month) => month?.kwh)));
  const energy = levelOf(kwh, { ...clues, before });
  const level = peaks.months.some(Boolean) ? peaks.level : energy;
  const moved = [level, energy].every((each) => isNotable(each) && each.lasts && each.isSure);
  return { last, months: latest, peaks, level, energy: moved ? energy : undefined };
}
