import { Plus, X } from 'lucide-react';
import { useMemo } from 'react';
import { aboutOf } from '../../src/exhibits/experience/about';
import { benefitChart, benefitTable } from '../../src/exhibits/experience/benefit';
import { formatValue } from '../../src/exhibits/format';
import { benefitAssumptions, entitlementsOf, FORMULA_NAMES } from '../../src/experience/benefit';
import type { Benefit, Membership } from '../../src/experience/schema';
import { sum } from '../../src/numerics/statistics';
import type { Units } from '../../src/project/schema';
import { Button } from '../controls/Button';
import { Figures } from '../controls/Figures';
import { Message } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { changerOf, useExperience, useUnits } from './document';
import { fieldsOn } from './fields';
import { worked } from './worked';

const change = changerOf('benefit');

function resultsOf(benefit: Benefit, units: Units) {
  const entitlements = entitlementsOf(benefit.memberships, benefit);
  const provenance = { source: '', assumptions: benefitAssumptions(benefit), warnings: [] };
  const about = aboutOf('Benefit', provenance, { ...units, shown: 1 });
  const write = (field: 'daily' | 'cost', decimals: number) =>
    formatValue(sum(entitlements.map((each) => each[field])), { format: 'entered', decimals }, about.context);
  return {
    context: about.context,
    daily: write('daily', 2),
    cost: write('cost', 0),
    table: benefitTable(entitlements, about),
    chart: benefitChart(benefit, about),
  };
}

export default function BenefitTab() {
  const [{ benefit }, units] = [useExperience(), useUnits()];
  const { value, error } = useMemo(() => worked(() => resultsOf(benefit, units)), [benefit, units]);
  const field = fieldsOn(benefit, change);
  return (
    <>
      <div className="experience-answer">
        {value && (
          <Figures
            context={value.context}
            figures={[
              {
                label: 'Daily benefit',
                value: value.daily,
                format: 'text',
                note: `${units.currency} after ${benefit.waitingDays} days`,
              },
              { label: 'Expected cost of a claim', value: value.cost, format: 'text', note: units.currency },
              {
                label: 'Social security ceiling',
                value: benefit.ceiling,
                format: 'whole',
                note: `${units.currency} for ${benefit.ceilingYear}`,
              },
            ]}
          />
        )}
      </div>
      <Memberships memberships={benefit.memberships} />
      {error && <Message tone="error">{error}</Message>}
      {value && <ExhibitCard exhibit={value.table} />}
      <div className="columns">
        <section className="card stack" aria-label="Terms of the scheme">
          <h2>Terms of the scheme</h2>
          <div className="fields">
            {field.number('ceiling', 'Ceiling (PASS)')}
            {field.year('ceilingYear', 'For the year')}
            {field.number('middleTop', 'Band B ends at', { hint: 'ceilings' })}
            {field.number('upperTop', 'Band C ends at', { hint: 'ceilings' })}
          </div>
          <div className="fields">
            {field.percent('lowRate', 'Formula 55 pays')}
            {field.percent('highRate', 'Formula 70 pays', { hint: 'of A and B' })}
            {field.number('waitingDays', 'Waiting days')}
            {field.percent('utilisation', 'Duration used')}
          </div>
          <div className="fields">
            {field.number('founderDaily', 'Founder’s daily amount', { placeholder: 'Not set' })}
            {field.number('founderMonths', 'Founder’s months')}
          </div>
          <p className="muted">These terms also give each member’s cost of a claim on the Provision tab.</p>
        </section>
        {value && <ExhibitCard exhibit={value.chart} />}
      </div>
    </>
  );
}

const FORMULAS = (['55', '70', 'founder'] as const).map(
  (formula) => [formula, FORMULA_NAMES[formula]] as const,
);

function Memberships({ memberships }: { memberships: Membership[] }) {
  const add = () =>
    change('add a membership to the calculator', { memberships: [...memberships, memberships.at(-1)!] });
  return (
    <div className="card stack experience-controls">
      {memberships.map((membership, at) => {
        const field = fieldsOn(membership, (label, changes) =>
          change(`${label} in the calculator`, {
            memberships: memberships.with(at, { ...membership, ...changes }),
          }),
        );
        const remove = () =>
          change('remove a membership from the calculator', { memberships: memberships.toSpliced(at, 1) });
        return (
          <div key={at} className="fields" role="group" aria-label={`Membership ${at + 1}`}>
            {field.number('income', 'Yearly income', { width: 11 })}
            {field.choice('formula', 'Formula', FORMULAS)}
            {membership.formula !== 'founder' && field.number('months', 'Months', { width: 5 })}
            {at === 0 ? (
              <>
                <Button icon={Plus} onClick={add}>
                  Add a membership
                </Button>
                <p className="aside muted">Last year’s net taxable professional income, without dividends.</p>
              </>
            ) : (
              <Button look="quiet" icon={X} title={`Remove membership ${at + 1}`} onClick={remove} />
            )}
          </div>
        );
      })}
    </div>
  );
}
