import { InputError } from '../input-error';
import type { Stream } from '../numerics/random';
import { normal } from '../numerics/samplers';
import { countOf, figure } from '../phrases';
import { scenarioTable, shortfallOf, type ScenarioTable } from './scenarios';
import type { InflationSettings, Layers } from './schema';

/** Factors from a `nominal` triangle carry past inflation. Those from one in `constant` money do not. */
export type Money = 'nominal' | 'constant';

export function moneyOf({ asIf }: Pick<InflationSettings, 'asIf'>): Money {
  return asIf ? 'constant' : 'nominal';
}

export function modeOf({ mode, source }: Layers, money: Money): NonNullable<Layers['mode']> {
  return mode ?? (source === 'generated' && money === 'nominal' ? 'excess' : 'as-given');
}

export function embeddedRateOf({ embedded, generator }: Layers): number {
  return embedded ?? generator.mean;
}

export function overlayIn({ overlay, flat }: Layers, year: number): number {
  return (overlay[year] ?? 0) + flat;
}

/**
 * Future inflation by year, from 0 for next year. It starts on the deterministic path: the overlay on the fixed
 * path, or on the scenarios' mean. `draw` replaces that by one run's, in the same arrays.
 */
export class InflationPaths {
  /** The base as generated or imported, before any embedded rate is taken out. */
  readonly scenario: Float64Array;
  /** The base as applied, with the overlay. */
  readonly rates: Float64Array;
  /** From today to each year's payments, and the growth of that index on the year before. */
  readonly index: Float64Array;
  readonly growth: Float64Array;
  readonly isRandom: boolean;
  private readonly means: Float64Array;
  /** How far each year's expected rate moves with next year's. */
  private readonly slopes: Float64Array;
  private readonly overlay: Float64Array;
  private readonly deducted: number;
  private readonly table?: ScenarioTable;

  constructor(
    private readonly layers: Layers,
    readonly years: number,
    money: Money = 'nominal',
  ) {
    const byYear = (value: (year: number) => number) => new Float64Array(years).map((_, year) => value(year));
    const { base, source, generator, scenarios, scenario } = layers;
    if (base !== 'none' && source === 'imported') {
      if (!scenarios) throw new InputError('No scenarios are imported. Import a file, or generate them.');
      this.table = scenarioTable(scenarios, years, layers.extension);
    }
    const { mean, persistence, start = mean } = generator;
    this.means = this.table?.means ?? byYear((year) => mean + persistence ** (year + 1) * (start - mean));
    this.slopes = this.table?.slopes ?? byYear((year) => persistence ** year);
    this.overlay = byYear((year) => overlayIn(layers, year));
    this.deducted = base !== 'none' && modeOf(layers, money) === 'excess' ? embeddedRateOf(layers) : 0;
    this.isRandom = base === 'random';
    this.scenario = byYear((year) => (base === 'none' ? 0 : this.means[year]));
    this.rates = new Float64Array(years);
    this.index = new Float64Array(years);
    this.growth = new Float64Array(years);
    if (this.table && base === 'fixed' && scenario !== undefined) {
      if (scenario > this.table.count) {
        throw new InputError(
          `There is no scenario ${scenario}: the file has ${figure(this.table.count, 15)}. Choose another.`,
        );
      }
      this.takeRow(this.table, scenario - 1);
    }
    this.accumulate();
  }

  /**
   * `run` counts from 0 over the whole simulation, and picks the imported scenario. The generator takes one normal
   * draw a year whatever its settings, so that variants of one length share their shocks.
   */
  draw(stream: Stream, run: number): void {
    if (!this.isRandom) return;
    const { scenario, means, slopes, table, years } = this;
    if (table) this.takeRow(table, run % table.count);
    else {
      const { persistence, volatility } = this.layers.generator;
      for (let year = 0, gap = 0; year < years; year++) {
        gap = persistence * gap + volatility * normal(stream);
        scenario[year] = means[year] + gap;
      }
    }
    if (this.layers.horizon === 'one-year') {
      const surprise = scenario[0] - means[0];
      for (let year = 1; year < years; year++) scenario[year] = means[year] + slopes[year] * surprise;
    }
    this.accumulate();
  }

  /** What she should know about imported scenarios that serve so many runs. */
  warnings(runs = 0): string[] {
    const { table, layers } = this;
    const warnings = table ? shortfallOf(table, layers.extension) : [];
    if (table && this.isRandom && runs > table.count) {
      warnings.push(
        `${countOf(runs, 'run')} share ${countOf(table.count, 'scenario')}, which are used again in turn. More runs cannot show inflation beyond the worst of them.`,
      );
    }
    if (table && this.isRandom && runs > 0 && runs < table.count)
      warnings.push(
        `Only the first ${figure(runs, 15)} of ${countOf(table.count, 'scenario')} are used. Add runs.`,
      );
    return warnings;
  }

  private takeRow({ rates }: ScenarioTable, row: number): void {
    const { scenario, years } = this;
    for (let year = 0; year < years; year++) scenario[year] = rates[row * years + year];
  }

  private accumulate(): void {
    const { scenario, overlay, rates, index, growth, deducted } = this;
    const { compounded, timing } = this.layers;
    const isMidYear = timing === 'mid-year';
    for (let year = 0, opening = 1, previous = 1; year < rates.length; year++) {
      const base = (scenario[year] - deducted) / (1 + deducted);
      const rate = base + overlay[year] + (compounded ? base * overlay[year] : 0);
      if (!(rate > -1)) throw tooLow(year, rate);
      rates[year] = rate;
      index[year] = opening * (isMidYear ? Math.sqrt(1 + rate) : 1 + rate);
      growth[year] = index[year] / previous - 1;
      previous = index[year];
      opening *= 1 + rate;
    }
  }
}

function tooLow(year: number, rate: number): InputError {
  return new InputError(
    `Inflation comes to ${figure(100 * rate, 4)}% in future year ${year + 1}, and prices cannot fall by 100% or more. Raise the overlay, or lower the scenarios’ volatility.`,
  );
}
