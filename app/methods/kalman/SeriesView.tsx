import { Fragment, memo } from 'react';
import type { IndicatorTrials } from '../../../src/backtest/kalman-trials';
import { formatValue } from '../../../src/exhibits/format';
import {
  changeScatter,
  coefficientTable,
  indicatorChart,
  subsetTable,
} from '../../../src/exhibits/kalman-indicators';
import type { IndicatorReview } from '../../../src/kalman/indicator-review';
import type { Indicator } from '../../../src/kalman/indicators';
import { LARGE_EXPOSURE_CHANGE } from '../../../src/kalman/notes';
import { Checkbox, NumberField } from '../../controls/fields';
import { Message } from '../../controls/Message';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { linkTo } from '../../shell/route';
import { useWorkspace } from '../../store/workspace';
import { Outcome } from '../../work/Outcome';
import { workers } from '../../work/workers';
import { ExposureFields } from './ExposureFields';
import { HindsightNote } from './HindsightNote';
import { setOptions, useFilterWork, useRestedOptions, useSettings, type FilterRequest } from './use-filter';

export const SeriesView = memo(function SeriesView({ runs }: { runs: boolean }) {
  const { series } = useWorkspace().input.data;
  const { exposure, exposureSeries, indicators } = useSettings();
  const candidates = series.map(({ name }) => name).filter((name) => name !== exposureSeries);
  const names = [...new Set([...candidates, ...indicators.map((indicator) => indicator.series)])];
  return (
    <>
      {series.length === 0 && (
        <Message tone="info">
          <p>
            Exposure and indicators are figures by origin, and this segment has none. Type or import them on
            the <a href={linkTo('data')}>Data page</a>. The credit insurance sample, in the Project menu, has
            all three.
          </p>
        </Message>
      )}
      {(series.length > 0 || exposure !== 'none') && <Exposure />}
      {names.length > 0 && (
        <div className="columns">
          <IndicatorFields names={names} />
          {runs && <Evidence />}
        </div>
      )}
      {runs && indicators.length > 0 && <Regression />}
    </>
  );
});

function Exposure() {
  const { input, context } = useWorkspace();
  const options = useSettings();
  const find = (wanted: string) => input.data.series.find(({ name }) => name === wanted);
  const series = find(options.exposureSeries) ?? find('premium');
  const values =
    series?.values.slice(0, context.frame.origins.length).filter((value) => value !== null) ?? [];
  const change = Math.max(...values) / Math.min(...values);
  return (
    <section className="card stack kalman-panel" aria-label="Exposure">
      <div className="fields">
        <ExposureFields
          forms={['none', 'transition', 'transition-scaled', 'ratio']}
          options={options}
          set={setOptions}
        />
        {series && Math.min(...values) > 0 && values.length > 0 && (
          <p className="muted aside">
            The largest {series.name} is {formatValue(change, { format: 'number', decimals: 2 }, context)}{' '}
            times the smallest.{' '}
            {change > LARGE_EXPOSURE_CHANGE
              ? 'For so large a change, filter amounts per unit.'
              : 'For a small change, let ultimates grow with it.'}
          </p>
        )}
      </div>
    </section>
  );
}

function IndicatorFields({ names }: { names: string[] }) {
  const { indicators, intercept, window } = useSettings();
  const row = (series: string) => {
    const indicator = indicators.find((other) => other.series === series);
    const change = (label: string, changes: Partial<Indicator>) =>
      setOptions(label, {
        indicators: indicators.map((other) => (other === indicator ? { ...other, ...changes } : other)),
      });
    const toggle = (isOn: boolean) =>
      setOptions(isOn ? 'add an indicator' : 'remove an indicator', {
        indicators: isOn
          ? [...indicators, { series, lag: 0, firstWeight: 1 }]
          : indicators.filter((other) => other !== indicator),
      });
    const field = { bare: true, disabled: !indicator, width: 11 };
    return (
      <Fragment key={series}>
        <Checkbox label={series} checked={!!indicator} onChange={toggle} />
        <NumberField
          {...field}
          width={4}
          label={`Lag of ${series}`}
          value={indicator?.lag ?? 0}
          onCommit={(lag) => change('change a lag', { lag })}
        />
        <NumberField
          {...field}
          label={`Weight of the first value of ${series}`}
          value={indicator?.firstWeight ?? 1}
          onCommit={(firstWeight) => change('weigh the first period', { firstWeight })}
        />
        <NumberField
          {...field}
          label={`Coefficient of ${series}`}
          placeholder="fitted"
          value={indicator?.coefficient}
          onCommit={(coefficient) => change('type a coefficient', { coefficient })}
        />
      </Fragment>
    );
  };
  return (
    <section className="card stack kalman-panel" aria-label="Indicators">
      <header>
        <h2>Indicators</h2>
        <p className="muted">
          Their changes predict the step from one ultimate to the next. Use one only if the back-test favours
          it.
        </p>
      </header>
      <div className="kalman-indicators">
        {['Series', 'Lag', 'First value ×', 'Coefficient'].map((heading) => (
          <span key={heading} className="muted" aria-hidden>
            {heading}
          </span>
        ))}
        {names.map(row)}
      </div>
      {indicators.length > 0 && (
        <div className="fields">
          <NumberField
            label="Intercept"
            placeholder="fitted"
            width={11}
            value={intercept}
            onCommit={(value) => setOptions('type the intercept', { intercept: value })}
          />
          <NumberField
            label="Rolling window, in steps"
            placeholder="all steps"
            width={16}
            value={window}
            onCommit={(value) => setOptions('change the window', { window: value })}
          />
        </div>
      )}
    </section>
  );
}

function Evidence() {
  const work = useFilterWork<IndicatorTrials>(useRestedOptions(), ({ input, options }, { signal }) =>
    workers.pooled('kalman', signal).tryIndicators(input, options),
  );
  return <Outcome work={work}>{drawEvidence}</Outcome>;
}

function drawEvidence(trials: IndicatorTrials, { context }: FilterRequest) {
  return (
    <ExhibitCard exhibit={subsetTable(trials, context)} height={260}>
      <HindsightNote assumptions={trials.assumptions} />
    </ExhibitCard>
  );
}

function Regression() {
  const work = useFilterWork(useSettings(), ({ input, options }) =>
    workers.quick('kalman').reviewIndicators(input, options),
  );
  return <Outcome work={work}>{drawRegression}</Outcome>;
}

function drawRegression(review: IndicatorReview, { input, options, context }: FilterRequest) {
  if (!review) return null;
  return (
    <>
      <ExhibitCard exhibit={coefficientTable(review, options.indicators, context)} />
      {options.indicators.map(({ series, lag }, at) => (
        <div key={`${series} ${lag}`} className="columns">
          <ExhibitCard
            exhibit={indicatorChart(
              review,
              input.data.series.find(({ name }) => name === series)!,
              lag,
              context,
            )}
          />
          <ExhibitCard exhibit={changeScatter(review, at, series, context)} />
        </div>
      ))}
    </>
  );
}
