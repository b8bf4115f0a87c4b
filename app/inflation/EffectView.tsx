import { useMemo } from 'react';
import { cashFlowChart, cashFlowTable, inflatedReserves } from '../../src/exhibits/inflation/estimate';
import { densitiesChart, riskWarnings, variantsTable } from '../../src/exhibits/inflation/variants';
import type { VariantResults } from '../../src/inflation/comparison';
import { withDates } from '../../src/inflation/dating';
import type { InflationEstimate } from '../../src/inflation/estimate';
import { moneyOf } from '../../src/inflation/paths';
import type { InflationSettings } from '../../src/inflation/schema';
import { PLAIN, variantOf } from '../../src/inflation/variants';
import { estimateQuickly } from '../../workers/inflation';
import type { Control } from '../../workers/workers';
import { Fold } from '../controls/Fold';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { linkTo } from '../shell/route';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { AccountsFields } from './AccountsFields';
import { Answer } from './Answer';
import { BaseChoice, BaseFields } from './BaseFields';
import { CountingNote } from './CountingNote';
import { besideDating, DatingNote } from './DatingNote';
import { FanCard } from './FanCard';
import type { LayersProps } from './layers';
import { MethodFields, PreparationFields, RunsFields } from './MethodFields';
import { OverlayEditor } from './OverlayEditor';
import { ScenarioImport } from './ScenarioImport';
import {
  changeInflation,
  firstYearOf,
  useInflation,
  useVariants,
  type Request,
  type VariantsRequest,
} from './use-inflation';

const withAndWithout = (settings: InflationSettings) => [
  PLAIN,
  { name: 'With inflation', variant: variantOf(settings) },
];

const estimateOf = ({ input }: Request, { signal }: Control) => estimateQuickly(workers, input, signal);

export function EffectView() {
  const request = useInflation();
  const { input, context } = request;
  const { settings } = input;
  const estimating = useWork(request, estimateOf);
  const simulating = useVariants(withAndWithout);
  const estimate = estimating.answer?.value;
  const { ages, developmentMonths } = context.frame;
  const years = estimate?.rates.length ?? Math.ceil((ages * developmentMonths) / 12);
  const layers = useMemo(
    (): LayersProps => ({
      value: settings.layers,
      onChange: (label, changed, gesture) =>
        changeInflation(label, { layers: withDates(settings.layers, changed, context.frame) }, gesture),
      frame: context.frame,
      years,
      firstYear: firstYearOf(context.frame),
      money: moneyOf(settings),
    }),
    [settings, years, context],
  );
  return (
    <>
      <Answer estimating={estimating} simulating={simulating} context={context} />
      <div className="inflation-controls">
        <div className="card">
          <OverlayEditor {...layers} />
        </div>
        <div className="card stack">
          <div className="fields">
            <MethodFields settings={settings} />
            <BaseChoice {...layers} />
            <ScenarioImport {...layers} />
          </div>
          {estimate && <CountingNote counting={estimate.counting} settings={settings} />}
          {estimating.error && (
            <Message tone="error">
              <p>{estimating.error}</p>
              {settings.asIf && <a href={linkTo('inflation', 'indices')}>Go to Price indices</a>}
            </Message>
          )}
        </div>
      </div>
      <DatingNote {...layers} />
      {!estimating.error && (
        <div className="columns level">
          <Outcome work={estimating}>{drawCashFlows}</Outcome>
          <Outcome work={simulating}>{drawRisk}</Outcome>
        </div>
      )}
      {estimate && <Warnings warnings={besideDating(estimate.warnings, settings.layers, context.frame)} />}
      {settings.layers.base !== 'none' && (
        <div className="columns level">
          <div className="card">
            <BaseFields {...layers} />
          </div>
          <FanCard {...layers} context={context} />
        </div>
      )}
      {!estimating.error && (
        <>
          <Outcome work={estimating}>{drawOrigins}</Outcome>
          <Fold title="Cash flows and distribution">
            <div className="columns level">
              <Outcome work={estimating}>{drawYears}</Outcome>
              <Outcome work={simulating}>{drawDensities}</Outcome>
            </div>
          </Fold>
        </>
      )}
      <Fold title="Booked and net best estimate" hint="what the CoV is set against, and applied to">
        <AccountsFields settings={settings} />
      </Fold>
      <Fold title="Fast close, as-if and runs">
        <div className="card fields">
          <PreparationFields input={input} />
          <RunsFields settings={settings} />
        </div>
      </Fold>
    </>
  );
}

const drawCashFlows = (estimate: InflationEstimate, { input, context }: Request) => (
  <ExhibitCard exhibit={cashFlowChart(estimate, input.settings.asIf, context)} height={224} />
);

const drawYears = (estimate: InflationEstimate, { input, context }: Request) => (
  <ExhibitCard exhibit={cashFlowTable(estimate, input.settings.asIf, context)} height={300} />
);

const drawOrigins = (estimate: InflationEstimate, { input, context }: Request) => (
  <ExhibitCard exhibit={inflatedReserves(estimate, input.settings.asIf, context)} height={600} />
);

function drawRisk(results: VariantResults, { basis, context }: VariantsRequest) {
  const shown = { ...results, basis, context };
  return (
    <>
      <ExhibitCard exhibit={variantsTable('One-year risk', '', shown)} />
      <Warnings warnings={riskWarnings(shown)} />
    </>
  );
}

const drawDensities = (results: VariantResults, { basis, context }: VariantsRequest) => (
  <ExhibitCard exhibit={densitiesChart({ ...results, basis, context })} />
);
