import { aboutLines } from '../../../src/exhibits/provisions/about';
import { capitalisationTable, liquidityTable } from '../../../src/exhibits/provisions/other-lines';
import { LIQUIDITY_SPREAD } from '../../../src/provisions/rules';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { linkTo } from '../../shell/route';
import type { Board } from '../board';
import { useCompanyContext } from '../company-context';
import { NumberInput } from '../fields';
import { OptionalInputs, Parameters, Remarks } from '../parts';
import { RowsInput, type SheetColumn } from '../sheets';

const COMPANY_WIDE = (
  <>
    It belongs to the company, and shows under <a href={linkTo('provisions', 'portfolio')}>Portfolio</a>.
  </>
);

const ASSETS: SheetColumn[] = [
  ['year', 'Year'],
  ['book', 'Book value', 'amount'],
  ['market', 'Market value', 'amount'],
];

export function LiquidityLine({ lines: { liquidity } }: Board) {
  const section = 'liquidity';
  const context = useCompanyContext();
  return (
    <>
      <OptionalInputs
        section={section}
        title="Liquidity risk provision"
        purpose={<>Covers an overall unrealised loss on equities, property and funds. {COMPANY_WIDE}</>}
      >
        <div className="fields">
          <NumberInput
            section={section}
            field="opening"
            label="Opening provision"
            as="amount"
            otherwise={0}
          />
          <NumberInput
            section={section}
            field="spread"
            label="Years to build it up"
            otherwise={LIQUIDITY_SPREAD}
            hint="1 books it all at once"
          />
        </div>
        <RowsInput
          section={section}
          field="years"
          title="Assets that are not amortised"
          columns={ASSETS}
          hint="Take listed assets at their mean price over the last 30 days."
        />
      </OptionalInputs>
      <Remarks lines={[liquidity]} />
      {liquidity?.value && (
        <ExhibitCard exhibit={liquidityTable(liquidity.value, aboutLines(context, liquidity))} />
      )}
      <Parameters parameters={liquidity?.value?.parameters} context={context} />
    </>
  );
}

const SALES: SheetColumn[] = [
  ['price', 'Sale price', 'amount'],
  ['value', 'Amortised value', 'amount'],
];

export function CapitalisationLine({ lines: { capitalisation } }: Board) {
  const section = 'capitalisation';
  const context = useCompanyContext();
  return (
    <>
      <OptionalInputs
        section={section}
        title="Capitalisation reserve"
        purpose={
          <>
            Keeps gains on bonds sold within own funds. Only an insurer authorised for life business adds to
            it or draws on it. {COMPANY_WIDE}
          </>
        }
      >
        <div className="fields">
          <NumberInput section={section} field="opening" label="Opening balance" as="amount" />
          <NumberInput section={section} field="tax" label="Tax rate" as="percent" otherwise={0} />
        </div>
        <RowsInput
          section={section}
          field="sales"
          title="Bond sales"
          columns={SALES}
          hint="The amortised value is at the purchase yield."
        />
      </OptionalInputs>
      <Remarks lines={[capitalisation]} />
      {capitalisation?.value && (
        <ExhibitCard
          exhibit={capitalisationTable(capitalisation.value, aboutLines(context, capitalisation))}
        />
      )}
      <Parameters parameters={capitalisation?.value?.parameters} context={context} />
    </>
  );
}
