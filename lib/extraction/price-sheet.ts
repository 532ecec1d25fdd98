import { dec } from '@/lib/core/decimal';
import { RK_TYPES, type RkType } from '@/lib/tariff/vocabulary';
import { readBreakerRow, type PricedRow } from './breaker-rows';
import { isEnergy, isTabular, priceOf, type Cell, type Run, type Unit } from './cells';
import { energyRoleIn, fitColumns, termIn, unitIn, type Column, type EnergyRole, type Header } from './columns';
import { Marked } from './marked';
import type { Span } from './span';

export type Role = EnergyRole | RkType | 'perAmp' | 'perKw' | 'perPoint' | 'perStep';

export interface Price {
  price: Marked<string>;
  unit: Unit;
  /** Where it is printed. */
  at: Span;
}

/** The prices printed for one rate or one voltage level, each by what it is for. */
export interface PriceSheet {
  prices: Partial<Record<Role, Price>>;
  breakerRows: PricedRow[];
  stepWatts?: Marked<string>;
}

export const isBlank = ({ prices, breakerRows }: PriceSheet): boolean =>
  Object.keys(prices).length + breakerRows.length === 0;

/** The first price for a purpose stands; another is left over, and listed as unread. */
function put(sheet: PriceSheet, role: Role, cell: Cell, unit: Unit): void {
  if (sheet.prices[role]) return;
  const printed = priceOf(cell);
  const price =
    unit === 'MW'
      ? new Marked(
          dec(printed.value ?? 0)
            .div(1000)
            .toFixed(),
          printed.line,
          'converted',
        )
      : printed;
  sheet.prices[role] = { price, unit, at: cell.hit };
}

const STEP = /kazdych (?:aj )?(?:za\w+ych )?(\d+) ?w\b|\/ ?(\d+) ?w\b/;

/** An amount a month, which the words around it make a price per point or per step of power. */
function putMonthly(sheet: PriceSheet, cell: Cell, label: Span, unit: Unit): void {
  const following = cell.hit.span(cell.hit.from, cell.hit.after(50).until(/\d,\d/).to);
  const leading = label.span(Math.max(label.from, label.to - 60), label.to);
  const perPoint = /odbern\w+ miest|\bom\b|mesacny poplatok|pevna (?:mesacna )?platba/;
  const step = following.find(STEP) ?? (following.has(perPoint) && cell.unit ? undefined : leading.find(STEP));
  if (step && !sheet.prices.perStep) {
    sheet.stepWatts = step.decimal(step.group(1) ? 1 : 2);
    put(sheet, 'perStep', cell, 'step');
  } else if (unit === 'month' || following.has(perPoint) || leading.has(perPoint))
    put(sheet, 'perPoint', cell, 'month');
}

/** Reads each price by its own unit, else by its column, else by the words of its row. */
export function readPriceSheet(runs: Run[], header: Header, usualUnit?: Unit): PriceSheet {
  const sheet: PriceSheet = { prices: {}, breakerRows: [] };
  /** Energy prices in merged cells, which only their order ties to the heading. */
  const unlabelled: [Cell, Unit][] = [];
  let energyUnit = usualUnit ?? header.columns.map(({ unit }) => unit).find(isEnergy);
  let previous: EnergyRole | undefined;

  for (const run of runs) {
    const { label } = run;
    const cells = run.cells.filter(({ empty, hit }) => !empty && !hit.source.taken.has(hit.from));
    const [first] = cells;
    const row = first && !isEnergy(first.unit) && first.unit !== 'kW' && readBreakerRow(label, first.unit === 'A');
    if (row) sheet.breakerRows.push({ ...row, price: priceOf(first) });

    const labelUnit = row ? undefined : unitIn(label);
    const labelRole = row ? undefined : energyRoleIn(label);
    if (isEnergy(labelUnit)) energyUnit = labelUnit;
    const inTable = isTabular(run) && (run === runs[0] || label.text.length < 400);
    const columns = inTable ? fitColumns(run, header) : new Map<Cell, Column>();
    const terms = [...(header.terms.length > 1 ? header.terms : RK_TYPES)];

    for (const cell of row ? cells.slice(1) : cells) {
      const column = columns.get(cell);
      const bare = !cell.unit || cell.unit === 'euro';
      const labelled =
        cell === first && (inTable || cell.unit || /[,.]\d{4}/.test(cell.hit.text))
          ? labelRole
            ? energyUnit
            : labelUnit
          : undefined;
      const afterVt = cell.unit === 'euro' && previous === 'vt' && cells.length === 1 && !labelRole;
      const ownUnit = cells.length === 1 && label.has(/[\])] $/) && run !== runs[0] ? labelUnit : undefined;
      const unit =
        (bare ? (ownUnit ?? column?.unit ?? labelled ?? (afterVt ? energyUnit : undefined)) : cell.unit) ?? cell.unit;
      const role = column?.unit === unit ? column?.role : undefined;

      if (isEnergy(unit)) {
        const alone = cells.filter((other) => isEnergy(other.unit)).length < 2;
        const named = role ?? (alone ? labelRole : undefined);
        if (named) put(sheet, named, cell, unit);
        else if (afterVt) {
          put(sheet, 'nt', cell, unit);
          if (sheet.prices.nt?.at === cell.hit) sheet.prices.nt.price = sheet.prices.nt.price.flagged('position');
        } else unlabelled.push([cell, unit]);
      } else if (unit === 'kW' || unit === 'MW') {
        const inTerms = cells.filter((other) => other.unit === unit).length === terms.length;
        const term = inTerms ? terms[cells.filter((other) => other.unit === unit).indexOf(cell)] : termIn(label);
        put(sheet, role ?? term ?? 'perKw', cell, unit);
      } else if (unit === 'A') put(sheet, 'perAmp', cell, unit);
      else if (unit && unit !== 'other') putMonthly(sheet, cell, label, unit);
    }
    previous = labelRole;
  }

  const open = header.energyRoles.filter((role) => !sheet.prices[role]);
  const roles: EnergyRole[] = open.length === 0 && !sheet.prices.energy && !sheet.prices.vt ? ['energy'] : open;
  if (roles.length === unlabelled.length)
    for (const [index, [cell, unit]] of unlabelled.entries()) put(sheet, roles[index] ?? 'energy', cell, unit);
  return sheet;
}
