import { useMemo } from 'react';
import {
  aggregationTable,
  capitalName,
  diversificationChart,
  diversificationOf,
  type Aggregated,
} from '../../src/exhibits/aggregation';
import { ratio } from '../../src/exhibits/exhibit';
import { formatValue } from '../../src/exhibits/format';
import type { Subject } from '../../src/exhibits/simulation';
import { isInputError } from '../../src/input-error';
import { methodOf } from '../../src/methods/registry';
import { listOf } from '../../src/phrases';
import { setMember } from '../../src/simulation/accounts';
import { Button } from '../controls/Button';
import { SelectField } from '../controls/fields';
import { Figures, type Figure } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { startImport } from '../store/importing';
import { useStore } from '../store/store';
import { Outcome, pendingClass } from '../work/Outcome';
import type { Answer } from '../work/runner';
import { useWork } from '../work/use-work';
import { AccountsCard, CorrelationCards, Members } from './aggregation-editors';
import { aggregatedOf, findAll, includedIn, type Included, type Request } from './members';
import { CANDIDATES, type Finding } from './outlooks';
import { changeSettings, useSettings } from './settings';

const METHODS = (['one-year cost', 'reserve'] as Subject[]).flatMap((subject) =>
  CANDIDATES[subject].map((id) => ({
    id,
    subject,
    label: `${subject === 'reserve' ? 'To ultimate' : 'One year'}: ${methodOf(id).name}`,
  })),
);

/** The total, or what stands in its way. */
type Verdict = { aggregated?: Aggregated; refusal?: string; declined?: (Included & { reason: string })[] };

function verdictOn({ request, value: findings }: Answer<Request, Finding[]>): Verdict {
  if (findings.length === 0)
    return { refusal: 'Every segment is left out. Tick some under Segments and lines.' };
  const declined = findings.flatMap((each, at) =>
    'reason' in each ? [{ ...request.included[at], reason: each.reason }] : [],
  );
  if (declined.length > 0) return { declined };
  try {
    return {
      aggregated: aggregatedOf(
        request,
        findings.flatMap((each) => ('outlook' in each ? each.outlook : [])),
      ),
    };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { refusal: error.message };
  }
}

export default function AggregationView() {
  const project = useStore((state) => state.project);
  const settings = useSettings();
  const { id: method, subject } =
    METHODS.find(({ id }) => id === settings.method) ??
    METHODS.find(({ id }) => id === 'one-year-bootstrap')!;
  const request = useMemo(
    () => ({ included: includedIn(project, settings, method), settings, subject }),
    [project, settings, method, subject],
  );
  const work = useWork(request, findAll);
  const verdict = useMemo(() => work.answer && verdictOn(work.answer), [work.answer]);
  const aggregated = verdict?.aggregated;
  const measures = [...new Set(request.included.map(({ job }) => job.input.measure))];
  return (
    <>
      <div className={`uncertainty-answer ${pendingClass(work)}`}>
        {aggregated && <Figures context={aggregated.context} figures={figuresOf(aggregated)} />}
      </div>
      <div className="card fields">
        <SelectField
          label="Errors from"
          value={method}
          choices={METHODS.map(({ id, label }) => [id, label])}
          onChange={(id) =>
            changeSettings('change the aggregated method', (last) => ({ ...last, method: id }))
          }
        />
        <SelectField
          label="Best estimate"
          value={settings.basis}
          choices={[
            ['model', 'The method’s mean'],
            ['booked', 'As booked'],
          ]}
          onChange={(basis) => changeSettings('change the best estimate', (last) => ({ ...last, basis }))}
        />
        <p className="muted aside">
          Reserve risk only, not premium or catastrophe risk
          {measures.length > 0 && `, on ${listOf(measures)}`}. Each segment keeps its own factors and options.
          Leave out any that is the sum of others.
        </p>
      </div>
      <Outcome work={work}>{() => verdict && <Result {...verdict} />}</Outcome>
      {project.segments.length === 1 && (
        <Message tone="info">
          <div className="row">
            This project has one segment, so there is nothing to diversify yet.
            <Button onClick={() => startImport()}>Import more segments</Button>
          </div>
        </Message>
      )}
      <CorrelationCards included={request.included} settings={settings} />
      {aggregated && (
        <div className={`stack ${pendingClass(work)}`}>
          <ExhibitCard exhibit={diversificationChart(aggregated)} height={220} />
        </div>
      )}
      <Fold
        title="Segments and lines"
        hint={`${request.included.length} of ${project.segments.length} included`}
      >
        <Members segments={project.segments} included={request.included} settings={settings} />
      </Fold>
      <Fold title="Booked and net provisions">
        <AccountsCard included={request.included} settings={settings} />
      </Fold>
    </>
  );
}

const REASONS_SHOWN = 5;

function Result({ aggregated, refusal, declined = [] }: Verdict) {
  if (aggregated) {
    return (
      <>
        <Warnings warnings={aggregated.warnings} />
        <ExhibitCard exhibit={aggregationTable(aggregated)} height={340} />
      </>
    );
  }
  if (refusal) return <Message tone="error">{refusal}</Message>;
  const leaveOut = () =>
    changeSettings('leave segments out', (settings) =>
      declined.reduce((changed, { id }) => setMember(changed, id, { leftOut: true }), settings),
    );
  return (
    <Message tone="error">
      {declined.slice(0, REASONS_SHOWN).map(({ id, name, reason }) => (
        <p key={id}>
          <strong>{name}:</strong> {reason}
        </p>
      ))}
      <div className="row">
        A total without {declined.length === 1 ? 'it' : `these ${declined.length} segments`} would be too low.
        Choose another method, or
        <Button onClick={leaveOut}>Leave {declined.length === 1 ? 'it' : 'them'} out</Button>
      </div>
    </Message>
  );
}

function figuresOf(aggregated: Aggregated): Figure[] {
  const { total, undiversified, subject, context } = aggregated;
  const benefit = diversificationOf(aggregated);
  const share =
    benefit === null
      ? ''
      : formatValue(ratio(benefit, undiversified.capital!), { format: 'percent' }, context);
  return [
    { label: capitalName(subject), value: total.capital },
    { label: 'Diversification benefit', value: benefit, note: share && `${share} of the sum` },
    { label: 'CV', value: total.variation, format: 'percent' },
    { label: 'Best estimate', value: total.bestEstimate, note: '' },
  ];
}
