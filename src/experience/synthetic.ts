import { createStream, uniform, type Stream } from '../numerics/random';
import { normal } from '../numerics/samplers';
import { indices } from '../numerics/statistics';
import { dayOf, type Day } from '../records/day';
import { numberColumn, recordsOf, textColumn, type Records } from '../records/records';
import { claimCost, dailyBenefit } from './benefit';
import { experienceOf } from './schema';
import { DAYS_A_YEAR } from './spells';

/** The rates that the synthetic members follow. */
export const TRUE_RATES = {
  entry: (age: number) =>
    0.047 + 0.05 * Math.exp(-Math.max(0, age - 26) / 4) + 0.2 / (1 + Math.exp(-(age - 61.3) / 0.9)),
  lapse: (age: number) =>
    0.17 + 0.09 * Math.exp(-(((age - 32) / 5) ** 2)) + 0.42 / (1 + Math.exp(-(age - 60.7))),
};

export const SYNTHETIC_WINDOW = { from: '2014-01-01', to: '2021-12-31' };
export const SYNTHETIC_UTILISATION = 0.75;

const FIRST_DAY = dayOf(2004, 1, 1);
const LAST_DAY = dayOf(2021, 12, 31);
const AGE_LIMIT = 68;

/** The tariff expects 5.5% of members to claim, at a loss ratio of 61.5%. */
const PREMIUM_OVER_COST = 0.055 / 0.615;

/** Members of an unemployment scheme for company directors. None of them is real. */
export function syntheticMembers(count = 30_000, seed = 1): Records {
  const stream = createStream(seed);
  const { benefit } = experienceOf({ benefit: { utilisation: SYNTHETIC_UTILISATION } });
  const members = indices(count).map(() => {
    const joined = FIRST_DAY + Math.floor(uniform(stream) * (LAST_DAY - FIRST_DAY + 1));
    const age = Math.min(64, Math.max(23, 45 + 8.5 * normal(stream)));
    const birth = joined - Math.ceil(age * DAYS_A_YEAR);
    const income = Math.round(55_000 * Math.exp(0.6 * normal(stream)));
    const formula = uniform(stream) < 0.6 ? '55' : '70';
    const draw = uniform(stream);
    const months = draw < 0.7 ? 12 : draw < 0.9 ? 18 : 24;
    const cost = claimCost(dailyBenefit(income, formula, benefit), months, benefit);
    const premium = Math.round(PREMIUM_OVER_COST * cost);
    return { birth, joined, income, formula, months, premium, ...exitOf(stream, birth, joined) };
  });
  const numbers = (key: Exclude<keyof (typeof members)[number], 'cause' | 'formula'>, type?: 'date') =>
    numberColumn(
      key,
      members.map((member) => member[key]),
      type,
    );
  const texts = (key: 'cause' | 'formula') =>
    textColumn(
      key,
      members.map((member) => member[key]),
    );
  return recordsOf('Synthetic members', [
    textColumn(
      'id',
      members.map((_, index) => `S${index + 1}`),
    ),
    numbers('birth', 'date'),
    numbers('joined', 'date'),
    numbers('exit', 'date'),
    texts('cause'),
    numbers('income'),
    texts('formula'),
    numbers('months'),
    numbers('premium'),
  ]);
}

/** The two causes compete, each with a constant hazard within a year of age. */
function exitOf(stream: Stream, birth: Day, joined: Day): { exit: Day; cause: string } {
  const leaving = (age: number, cause: string) => {
    const exit = Math.max(joined + 1, birth + Math.floor(age * DAYS_A_YEAR));
    return exit > LAST_DAY ? { exit: NaN, cause: '' } : { exit, cause };
  };
  for (let age = (joined - birth) / DAYS_A_YEAR; age < AGE_LIMIT; age = Math.floor(age) + 1) {
    const band = Math.floor(age);
    const [entry, lapse] = [-Math.log(1 - TRUE_RATES.entry(band)), -Math.log(1 - TRUE_RATES.lapse(band))];
    const end = age - Math.log(uniform(stream)) / (entry + lapse);
    if (end < band + 1) return leaving(end, uniform(stream) < entry / (entry + lapse) ? 'entry' : 'lapse');
  }
  return leaving(AGE_LIMIT, 'other');
}
