import { useMemo, useState } from 'react';
import { closingAt, closingBefore } from '../../src/closing/alignment';
import type { Closing } from '../../src/closing/schema';
import { closingContext } from '../../src/exhibits/closing';
import {
  experienceBars,
  experienceTable,
  experienceTotal,
  movementTable,
  restatedTable,
  waterfallChart,
  waterfallTable,
  type Since,
} from '../../src/exhibits/closing-movement';
import { ratio } from '../../src/exhibits/exhibit';
import { countOf } from '../../src/phrases';
import { valuationLabel } from '../../src/triangle/frame';
import type { Control } from '../../workers/workers';
import { SelectField } from '../controls/fields';
import { Figures, type Figure } from '../controls/Figures';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { useSubject, type Subject } from '../selection/position';
import { linkTo } from '../shell/route';
import { useSegment } from '../store/workspace';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { FirstClosing } from './FirstClosing';
import { LockButton } from './LockButton';
import { NextDiagonal } from './NextDiagonal';

export function MovementTab() {
  const closings = useSegment((segment) => segment.closings);
  const valuation = useSegment((segment) => segment.frame.valuation);
  // A new valuation date starts again from the closing before it.
  return closings?.length ? <Movements key={valuation} closings={closings} /> : <FirstClosing />;
}

async function explainMovement(
  { subject, from, to }: { subject: Subject; from: Closing; to?: Closing },
  { signal }: Control,
): Promise<Since> {
  const movement = await workers.pooled('closing', signal).movementSince(from, to ?? subject.position);
  return { closing: from, movement, context: to ? closingContext(to, subject.context) : subject.context };
}

function Movements({ closings }: { closings: Closing[] }) {
  const subject = useSubject();
  const { frame } = subject.context;
  const [wanted, setWanted] = useState<{ from?: string; to?: string }>({});
  const locked = closingAt(closings, frame);
  const from =
    closings.find(({ name }) => name === wanted.from) ??
    closingBefore(closings, frame) ??
    locked ??
    closings[0];
  const later = closings.slice(closings.indexOf(from) + 1);
  const to = later.find(({ name }) => name === wanted.to);
  const work = useWork(
    useMemo(() => ({ subject, from, to }), [subject, from, to]),
    explainMovement,
  );
  const choicesOf = (list: Closing[]) => list.map(({ name }) => [name, name] as const);
  return (
    <>
      <div className="row span">
        <SelectField
          label="From"
          value={from.name}
          choices={choicesOf(closings)}
          onChange={(name) => setWanted({ ...wanted, from: name })}
        />
        <SelectField
          label="To"
          value={to?.name ?? ''}
          choices={[['', `Today’s work, at ${valuationLabel(frame)}`], ...choicesOf(later)]}
          onChange={(name) => setWanted({ ...wanted, to: name })}
        />
        <span className="push" />
        {locked ? <NextDiagonal /> : <LockButton />}
      </div>
      <Outcome
        work={work}
        remedy={
          <p>
            <a href={linkTo('data')}>Data</a> · <a href={linkTo('selection')}>Selection</a> ·{' '}
            <a href={linkTo('closing', 'locked')}>Locked figures</a>
          </p>
        }
      >
        {(since) => <MovementView since={since} />}
      </Outcome>
    </>
  );
}

function figuresOf({ closing, movement: { total, experience, measure, oneYearSe } }: Since): Figure[] {
  const own = experience.find((each) => each.measure === measure);
  const { actual, expected } = own ? experienceTotal(own) : { actual: 0, expected: 0 };
  const isLevel = Math.abs(total.boniMali) <= 1e-12 * Math.abs(total.openingUltimate);
  return [
    { label: 'Closing reserve', value: total.closing },
    { label: 'Opening reserve', value: total.opening, note: closing.name },
    {
      label: 'Boni/mali',
      value: total.boniMali,
      signed: true,
      note: isLevel ? '' : total.boniMali > 0 ? 'a gain' : 'a loss',
    },
    ...(oneYearSe
      ? [
          {
            label: 'In one-year errors',
            value: Math.round((100 * total.boniMali) / oneYearSe) / 100,
            format: 'number' as const,
            signed: true,
          },
        ]
      : []),
    ...(expected > 0
      ? [
          {
            label: 'Actual / expected',
            value: ratio(actual, expected),
            format: 'percent' as const,
            note: measure,
          },
        ]
      : []),
  ];
}

function MovementView({ since }: { since: Since }) {
  const { closing, movement, context } = since;
  const { moved, origins, restated, experience } = movement;
  const isUnchanged =
    !moved &&
    restated.length === 0 &&
    origins.every(
      ({ status, boniMali, openingUltimate }) =>
        status === 'kept' && Math.abs(boniMali) <= 1e-9 * Math.abs(openingUltimate),
    );
  if (isUnchanged) {
    return (
      <>
        <Figures context={context} figures={[{ label: 'Locked reserve', value: movement.total.opening }]} />
        <p className="card">
          Nothing has moved since <a href={linkTo('closing', 'locked')}>{closing.name}</a> was locked. Bring
          in the next diagonal to see actual against expected and the waterfall. A file may hold the whole new
          triangle or only its new diagonal.
        </p>
      </>
    );
  }
  const warnings = [
    ...(moved
      ? []
      : [
          `The work has changed since ${closing.name} was locked at this same date. To book the change, unlock it and lock again.`,
        ]),
    ...(restated.length > 0
      ? [
          `${countOf(restated.length, 'figure has', 'figures have')} been restated since the closing. The list is at the foot of this page.`,
        ]
      : []),
    ...movement.warnings,
  ];
  return (
    <>
      <Figures context={context} figures={figuresOf(since)} />
      <div className="columns narrow-last waterfall">
        <ExhibitCard exhibit={waterfallChart(since)} height={270} />
        <ExhibitCard exhibit={waterfallTable(since)} />
      </div>
      <Warnings warnings={warnings} />
      <ExhibitCard exhibit={movementTable(since)} />
      {experience.map((each) => (
        <div key={each.measure} className="columns">
          <ExhibitCard exhibit={experienceTable(since, each)} />
          <ExhibitCard
            exhibit={experienceBars(since, each)}
            height={Math.min(430, Math.max(200, 25 * each.origins.length))}
          />
        </div>
      ))}
      <ExhibitCard exhibit={restatedTable(since)} />
    </>
  );
}
