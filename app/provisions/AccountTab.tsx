import { aboutLines } from '../../src/exhibits/provisions/about';
import {
  accountTable,
  lossRatioChart,
  ratiosChart,
  ratiosTable,
} from '../../src/exhibits/provisions/account';
import { valuationYearOf } from '../../src/provisions/account';
import { Figures } from '../controls/Figures';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { linkTo } from '../shell/route';
import type { Board } from './board';
import { ChoiceInput } from './fields';
import { figureOf, OptionalInputs, Remarks } from './parts';
import { RowsInput, type SheetColumn } from './sheets';

const DENOMINATORS = [
  ['written', 'Written premium'],
  ['earned', 'Earned premium'],
] as const;

const YEARS: SheetColumn[] = [
  ['year', 'Year'],
  ['written', 'Written', 'amount'],
  ['paid', 'Claims paid', 'amount'],
  ['commissions', 'Commissions', 'amount'],
  ['expenses', 'Expenses', 'amount'],
  ['unearned', 'PPNA', 'amount'],
  ['outstanding', 'PSAP', 'amount'],
  ['other', 'Other', 'amount'],
  ['financial', 'Financial', 'amount'],
  ['reinsurance', 'Reinsurance', 'amount'],
];

export function AccountTab({ job, lines, context }: Board) {
  const account = lines.account?.value;
  const about = aboutLines(context, lines.account, lines.outstanding, lines.handling);
  const last = account?.years.at(-1);
  const year = valuationYearOf(lines.frame);
  const onPremium = { format: 'percent', note: `of ${account?.denominator} premium` } as const;
  return (
    <>
      <Figures
        context={context}
        figures={[
          figureOf(last ? `Technical result, ${last.year}` : 'Technical result', last?.result, {
            signed: true,
          }),
          figureOf('Loss ratio', last?.lossRatio ?? undefined, onPremium),
          figureOf('Combined ratio', last?.combinedRatio ?? undefined, onPremium),
        ]}
      />
      <OptionalInputs
        section="account"
        title="Technical account"
        start={year === undefined ? {} : { years: [{ year: year - 1 }, { year }] }}
        purpose={
          <>
            The result and ratios by accounting year. What earlier origins gained or lost (boni/mali) is under{' '}
            <a href={linkTo('closing')}>Closings</a>.
          </>
        }
      >
        <RowsInput
          section="account"
          field="years"
          title="Accounts by year"
          columns={YEARS}
          hint="Provisions are those at the year end, and the first row only opens the second. Left empty, claims paid come from the triangle, and the valuation year’s provisions from this page."
        />
        <div className="fields">
          <ChoiceInput section="account" field="denominator" label="Ratios on" choices={DENOMINATORS} />
        </div>
      </OptionalInputs>
      <Remarks lines={[lines.account]} />
      <div className="columns">
        {account && <ExhibitCard exhibit={accountTable(account, about)} />}
        <div className="stack">
          {account && <ExhibitCard exhibit={ratiosTable(account, about)} />}
          {account && <ExhibitCard exhibit={ratiosChart(account, about)} height={180} />}
          <ExhibitCard exhibit={lossRatioChart(job.selected, about)} height={180} />
        </div>
      </div>
    </>
  );
}
