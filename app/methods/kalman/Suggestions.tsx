import { Check } from 'lucide-react';
import type { Context } from '../../../src/exhibits/exhibit';
import { amountWriter } from '../../../src/exhibits/format';
import { outlierTable } from '../../../src/exhibits/kalman-tuning';
import { FACTOR_DECADES, withFactors, type Factor } from '../../../src/kalman/factors';
import type { Outlier } from '../../../src/kalman/robust';
import type { ResultOf } from '../../../src/methods/registry';
import { capitalised } from '../../../src/phrases';
import { cellName } from '../../../src/triangle/frame';
import { Button } from '../../controls/Button';
import { NumberField, TextField } from '../../controls/fields';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { linkTo } from '../../shell/route';
import { useOptions } from '../use-options';
import { setOptions, useSettings } from './use-filter';

const FOUND = 'Found by the robust filter';
/** The export lists them all. */
const MOST_ROWS = 50;

const isOnCell = (a: Factor, b: Factor) => a.origin === b.origin && a.age === b.age;

/** The robust filter's outliers, to overrule here or to accept into the Kalman filter. */
export function Suggestions({ result, context }: { result: ResultOf<'kalman-robust'>; context: Context }) {
  const { frame } = context;
  const { outliers } = result.detail;
  const [{ cellFactors: typed }, set] = useOptions('kalman-robust');
  const { cellFactors: accepted } = useSettings();
  const entries = outliers.map(({ origin, age, factor }) => {
    const found = {
      origin: frame.origins[origin],
      age,
      factor: Math.min(10 ** FACTOR_DECADES, Number(factor.toPrecision(3))),
      reason: FOUND,
    };
    return typed.find((entry) => isOnCell(entry, found)) ?? found;
  });
  const isAccepted = (entry: Factor) =>
    accepted.some((other) => isOnCell(other, entry) && other.factor === entry.factor);
  const accept = (added: Factor[]) =>
    setOptions('accept suggested factors', { cellFactors: withFactors(frame, 'cell', accepted, added) });
  const overrule = (label: string, entry: Factor) =>
    set(label, { cellFactors: withFactors(frame, 'cell', typed, [entry]) });
  const write = amountWriter(Math.max(...outliers.map(({ amount }) => Math.abs(amount))), context);

  const row = (outlier: Outlier, at: number) => {
    const entry = entries[at];
    const name = cellName(frame, outlier.origin, outlier.age);
    return (
      <div key={name}>
        <span>
          {capitalised(name)}: {write(outlier.amount)}{' '}
          <span className="muted">against {write(outlier.expected)} expected</span>
        </span>
        <NumberField
          bare
          label={`Factor on ${name}`}
          value={entry.factor}
          onCommit={(factor = 1) =>
            overrule('overrule a factor', { ...entry, factor, reason: outlier.typed ? entry.reason : '' })
          }
        />
        {outlier.typed ? (
          <div className="kalman-reason">
            <TextField
              bare
              label={`Reason for ${name}`}
              placeholder="Reason"
              value={entry.reason}
              onCommit={(reason) => overrule('give a reason', { ...entry, reason: reason.trim() })}
            />
            <Button
              look="quiet"
              onClick={() =>
                set('restore a factor', { cellFactors: typed.filter((other) => other !== entry) })
              }
            >
              Restore
            </Button>
          </div>
        ) : (
          <span className="muted">{FOUND}</span>
        )}
        <Button
          icon={isAccepted(entry) ? Check : undefined}
          disabled={isAccepted(entry)}
          title={`Use it on ${name} in the Kalman filter`}
          onClick={() => accept([entry])}
        >
          {isAccepted(entry) ? 'Accepted' : 'Accept'}
        </Button>
      </div>
    );
  };
  if (outliers.length === 0)
    return (
      <ExhibitCard
        exhibit={outlierTable(result, context)}
        view={<p className="muted">None: every cell fits the pattern.</p>}
      />
    );
  return (
    <ExhibitCard
      exhibit={outlierTable(result, context)}
      controls={
        entries.every(isAccepted) ? (
          <a href={linkTo('methods', 'kalman', 'outliers')}>See them in the Kalman filter</a>
        ) : (
          <Button onClick={() => accept(entries)}>Accept all</Button>
        )
      }
      view={<div className="kalman-factors suggested">{outliers.slice(0, MOST_ROWS).map(row)}</div>}
    >
      {outliers.length > MOST_ROWS && (
        <p className="muted">
          The {MOST_ROWS} largest of {outliers.length}. Accept all and the CSV take every one.
        </p>
      )}
    </ExhibitCard>
  );
}
