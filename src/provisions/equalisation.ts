import { InputError } from '../input-error';
import { sum } from '../numerics/statistics';
import { checkRollForward } from './balancing-fund';
import { checkYears, filledRows, rowError, yearWarning } from './line';
import {
  EQUALISATION,
  EQUALISATION_REFORM,
  LASTING_LIFE,
  parameterOf,
  type EqualisedRisk,
  type Parameter,
} from './rules';
import type { Inputs } from './schema';
import { Vintages, type Vintage } from './vintages';

export type ClassInputs = NonNullable<Inputs<'equalisation'>['classes']>[number];

/** closing = opening + added − used − released. */
export interface EqualisationYear {
  year: number;
  opening: number;
  result: number;
  used: number;
  released: number;
  added: number;
  closing: number;
  cap: number;
}

export interface EqualisedClass {
  risk: EqualisedRisk;
  years: EqualisationYear[];
  vintages: Vintage[];
  amount: number;
  /** Those of the last year. */
  parameters: Parameter[];
}

export interface Equalisation {
  classes: EqualisedClass[];
  amount: number;
  parameters: Parameter[];
  warnings: string[];
}

export function equalisationOf(
  { classes: inputs = [] }: Inputs<'equalisation'>,
  valuationYear?: number,
): Equalisation {
  if (inputs.length === 0) throw new InputError('Add a class of risk.');
  const classes = inputs.map(rollClass);
  return {
    classes,
    amount: sum(classes.map(({ amount }) => amount)),
    parameters: classes.flatMap(({ parameters }) => parameters),
    warnings: classes.flatMap(({ risk, years }) =>
      yearWarning(
        `the equalisation of ${EQUALISATION[risk].name.toLowerCase()} risk`,
        years.at(-1)!.year,
        valuationYear,
      ),
    ),
  };
}

function rollClass(inputs: ClassInputs): EqualisedClass {
  const { risk } = inputs;
  const name = EQUALISATION[risk].name.toLowerCase();
  const table = `the years for ${name}`;
  const rows = filledRows(inputs.years, table, {
    year: 'year',
    result: 'technical result',
    premium: 'net premium',
  });
  const opening = filledRows(inputs.opening, `the opening balance for ${name}`, {
    year: 'year',
    amount: 'amount',
  });
  if (rows.length === 0)
    throw new InputError(`Type the technical result and net premium of each year for ${name}.`);
  checkYears(rows, table);
  checkRollForward(opening, rows);

  const fund = new Vintages(opening);
  let parameters: Parameter[] = [];
  const years = rows.map((row): EqualisationYear => {
    parameters = termsOf(risk, row, table);
    const [share, capShare, life] = parameters.map(({ value }) => value);
    const { year, result, premium } = row;
    const balance = fund.balance;
    const used = fund.take(Math.max(0, -result));
    // A vintage serves for `life` full years after its own, and goes in the next.
    const released = fund.releaseThrough(year - life - 1);
    const cap = capShare * premium;
    const added = Math.max(0, Math.min(share * result, cap - fund.balance));
    fund.add(year, added);
    return { year, opening: balance, result, used, released, added, closing: fund.balance, cap };
  });
  return { risk, years, vintages: fund.list(), amount: fund.balance, parameters };
}

/** Share, cap and life for a year: the preset then in force, or what the row gives. */
function termsOf(
  risk: EqualisedRisk,
  row: ClassInputs['years'][number] & { year: number; row: number },
  table: string,
): Parameter[] {
  const { name, before, since } = EQUALISATION[risk];
  const isReformed = row.year >= EQUALISATION_REFORM;
  const preset = isReformed ? since : before;
  if (!preset)
    throw rowError(row.row, table, `this risk has been equalised only since ${EQUALISATION_REFORM}.`);
  const cap = preset.cap ?? row.cap;
  if (typeof cap !== 'number')
    throw rowError(
      row.row,
      table,
      `type the cap in force in ${row.year}. There is no preset from ${EQUALISATION_REFORM}.`,
    );
  if ([row.share, row.cap, row.life].some((term) => (term ?? 0) < 0) || (row.share ?? 0) > 1)
    throw rowError(row.row, table, 'the share is from 0% to 100%, and cap and life cannot be negative.');
  const authority = isReformed ? 'equalisation2024' : 'equalisation';
  return [
    parameterOf(`${name}: share of profit added`, authority, preset.share, row.share),
    {
      ...parameterOf(`${name}: cap on premium`, authority, cap, row.cap),
      isTyped: typeof row.cap === 'number',
    },
    parameterOf(
      `${name}: life in years`,
      preset.life === LASTING_LIFE ? 'equalisationLife2024' : 'equalisationLife',
      preset.life,
      row.life,
      'number',
    ),
  ];
}
