import { useCallback } from 'react';
import { create } from 'zustand';
import { densitiesChart, variantsTable, variantWarnings } from '../../src/exhibits/inflation/variants';
import type { VariantResults } from '../../src/inflation/comparison';
import type { InflationSettings } from '../../src/inflation/schema';
import {
  comparedVariants,
  hasInflation,
  LAYER_SETS,
  type Comparison,
  type LayerSet,
} from '../../src/inflation/variants';
import { SelectField } from '../controls/fields';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { linkTo } from '../shell/route';
import { Outcome } from '../work/Outcome';
import { RunsFields } from './MethodFields';
import { useInflation, useVariants, type VariantsRequest } from './use-inflation';

/** It lasts while she moves between segments and pages. */
const useCompared = create<{ comparison: Comparison; set: LayerSet | 'own' }>(() => ({
  comparison: 'methods',
  set: 'own',
}));

const REMARKS: Record<Comparison, string> = {
  methods: 'Incremental inflates each payment at its own date. The other two are for comparison.',
  layers: 'A fixed path moves the best estimate and barely the CoV. Scenarios add volatility.',
  'as-if':
    'As-if takes past inflation out of the factors and puts the whole base back: the generator’s mean if you have none.',
};

export default function VariantsView() {
  const { comparison, set } = useCompared();
  const { settings } = useInflation().input;
  const work = useVariants(
    useCallback(
      (own: InflationSettings) => comparedVariants(own, comparison, set === 'own' ? undefined : set),
      [comparison, set],
    ),
  );
  return (
    <>
      <div className="card fields">
        <SelectField
          label="Compare"
          value={comparison}
          choices={[
            ['methods', 'Methods'],
            ['layers', 'Layers of inflation'],
            ['as-if', 'Nominal and as-if'],
          ]}
          onChange={(chosen) => useCompared.setState({ comparison: chosen })}
        />
        {comparison === 'methods' && (
          <SelectField<LayerSet | 'own'>
            label="Under"
            value={set}
            choices={[
              ['own', 'Your layers'],
              ...(Object.keys(LAYER_SETS) as LayerSet[]).map((id) => [id, LAYER_SETS[id].name] as const),
            ]}
            onChange={(chosen) => useCompared.setState({ set: chosen })}
          />
        )}
        <RunsFields settings={settings} />
        <p className="aside muted">{REMARKS[comparison]}</p>
      </div>
      <Outcome work={work}>{draw}</Outcome>
    </>
  );
}

function draw(results: VariantResults, { basis, context }: VariantsRequest) {
  const shown = { ...results, basis, context };
  const note =
    'Every variant meets the same claims and the same shocks, run by run. Changes are on Chain-Ladder.';
  return (
    <>
      {!results.results.some(({ variant }) => hasInflation(variant)) && (
        <Message tone="info">
          <p>
            No future inflation is set, so the methods agree.{' '}
            <a href={linkTo('inflation')}>Type an overlay</a>, or compare them under scenarios.
          </p>
        </Message>
      )}
      <ExhibitCard exhibit={variantsTable('Variants side by side', note, shown)} />
      <Warnings warnings={variantWarnings(shown)} />
      <ExhibitCard exhibit={densitiesChart(shown)} />
    </>
  );
}
