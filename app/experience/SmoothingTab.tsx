import { DECREMENT_COLOURS } from '../../src/exhibits/experience/about';
import { crossValidationChart, smoothedChart, verdictOf } from '../../src/exhibits/experience/smoothing';
import { formatValue } from '../../src/exhibits/format';
import type { Tuning } from '../../src/experience/graduation';
import { SMOOTHING_PRESETS, STRENGTH_DECADES } from '../../src/experience/smoothing';
import { figure } from '../../src/phrases';
import { Button } from '../controls/Button';
import type { Figure } from '../controls/Figures';
import { LogSlider } from '../controls/LogSlider';
import { Menu } from '../controls/Menu';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { Outcome } from '../work/Outcome';
import { Answer } from './Answer';
import { settingsChangerOf, useDecrementKey, useExperience } from './document';
import { DecrementSwitch, fieldsOn } from './fields';
import { NeedsRates } from './NeedsData';
import { useRatesWork, type Rates, type RatesRequest } from './work';

export default function SmoothingTab() {
  return (
    <NeedsRates stage="crude">
      <Smoothing />
    </NeedsRates>
  );
}

function Smoothing() {
  const key = useDecrementKey();
  const { smoothing, crude, final } = useExperience()[key];
  const work = useRatesWork('crude', (tasks, basis) => tasks.tune(basis));
  const change = settingsChangerOf(key, 'smoothing');
  const field = fieldsOn(smoothing, change);
  const isAverage = smoothing.method === 'moving-average';
  const hasHeadcounts = !crude || crude.rows[0].headcount !== undefined;
  const presets = SMOOTHING_PRESETS.map(({ name, settings }) => ({
    label: name,
    hint: `order ${settings.order}, h = ${figure(settings.strength!)}`,
    run: () => change(`smooth with the preset “${name}”`, { ...settings, method: 'whittaker-henderson' }),
  }));
  return (
    <>
      <Answer work={work} figuresOf={figuresOf}>
        <DecrementSwitch />
      </Answer>
      <div className="card stack experience-controls">
        <div className="fields">
          {field.choice('method', 'Method', [
            ['whittaker-henderson', 'Whittaker-Henderson'],
            ['moving-average', 'Moving average'],
          ])}
          {isAverage ? (
            <>
              {field.number('halfWidth', 'Half-width', { width: 7 })}
              {field.choice('ends', 'At ends and gaps', [
                ['none', 'No value'],
                ['shrink', 'Narrow the window'],
                ['crude', 'Keep the crude rate'],
              ])}
            </>
          ) : (
            <>
              {field.number('order', 'Order', { width: 4 })}
              {hasHeadcounts &&
                field.choice('weights', 'Weights', [
                  ['headcount', 'By headcount'],
                  ['equal', 'Equal'],
                ])}
              {field.choice('gaps', 'Missing ages', [
                ['interpolate', 'Interpolate'],
                ['close', 'Close the gaps'],
              ])}
            </>
          )}
          {field.number('firstAge', 'From age', { placeholder: 'First', width: 6 })}
          {field.number('lastAge', 'To age', { placeholder: 'Last', width: 6 })}
          <Menu label="Presets" groups={[presets]} />
        </div>
        {!isAverage && (
          <LogSlider
            label="Smoothing h"
            value={smoothing.strength}
            lowest={STRENGTH_DECADES.least}
            decades={STRENGTH_DECADES.most}
            home={10}
            ends={['Follows the crude rates', 'Smoother']}
            colour={DECREMENT_COLOURS[key]}
            onChange={(strength, gesture) =>
              change(`set the smoothing h to ${figure(strength)}`, { strength }, gesture)
            }
          />
        )}
      </div>
      {final && (
        <Message tone="info">
          The final table is imported from {final.file}, so this smoothing does not reach it.
        </Message>
      )}
      <Outcome work={work}>{draw}</Outcome>
    </>
  );
}

function figuresOf({ result: { validation, smoothed }, about }: Rates<Tuning>): Figure[] {
  const test = validation.chiSquare;
  const write = (value: number, decimals: number) =>
    formatValue(value, { format: 'number', decimals }, about.context);
  const against =
    test && test.threshold !== null ? `${write(test.statistic, 1)} against ${write(test.threshold, 1)}` : '';
  const { criteria } = smoothed;
  return [
    {
      label: 'Chi-square test',
      value: verdictOf(test),
      format: 'text',
      note: validation.observedOverExpected === null ? 'needs headcounts and events' : against,
    },
    {
      label: 'Effective parameters',
      value: write(validation.parameters, 1),
      format: 'text',
      note: `on ${validation.ages} ages`,
    },
    ...(criteria
      ? ([
          { label: 'Weighted squared gaps', value: criteria.misfit, format: 'number' },
          { label: 'Squared differences', value: criteria.roughness, format: 'number' },
        ] as const)
      : []),
  ];
}

function draw({ result, about, colour }: Rates<Tuning>, { key }: RatesRequest) {
  const { crossValidation, smoothed } = result;
  const best = crossValidation?.best;
  const takeBest = () =>
    settingsChangerOf(key, 'smoothing')(`set the smoothing h to ${figure(best!)} by cross-validation`, {
      strength: best,
    });
  return (
    <>
      <div className={crossValidation && 'columns narrow-last'}>
        <ExhibitCard exhibit={smoothedChart(result, colour, about)} height={300} />
        {crossValidation && (
          <ExhibitCard
            exhibit={crossValidationChart(crossValidation, smoothed.settings.strength, colour, about)}
            height={246}
          >
            <div className="row">
              <Button disabled={best === undefined || best === smoothed.settings.strength} onClick={takeBest}>
                Use the h that scores lowest
              </Button>
            </div>
          </ExhibitCard>
        )}
      </div>
      {/* Below the charts, which would otherwise jump in the middle of a drag. */}
      <Warnings warnings={about.warnings} />
    </>
  );
}
