import {
  datedRates,
  futureYearName,
  monthsMoved,
  withoutPastYears,
} from '../../../src/methods/verbeek/dating';
import { indices } from '../../../src/numerics/statistics';
import { Button } from '../../controls/Button';
import { NumberField } from '../../controls/fields';
import { attempt } from '../../store/edits';
import { useWorkspace } from '../../store/workspace';
import { useOptions } from '../use-options';

/** A field for each typed year and the next, and the ways out once the valuation date has moved them. */
export function FutureRates() {
  const [options, set] = useOptions('verbeek');
  const { frame } = useWorkspace().context;
  const { rates = [] } = options;
  const shortened = withoutPastYears(options, frame);
  const setRate = (year: number, rate: number | undefined) => {
    // Emptying a year hands it and the later ones back to the long-run rate.
    const typed = rate === undefined ? rates.slice(0, year) : rates.toSpliced(year, 1, rate);
    set(`set the inflation of ${futureYearName(frame, year)}`, datedRates(typed, frame));
  };
  return (
    <>
      {indices(rates.length + 1).map((year) => (
        <NumberField
          key={year}
          label={`Rate in ${futureYearName(frame, year)}`}
          percent
          placeholder="long-run"
          value={rates[year]}
          onCommit={(rate) => setRate(year, rate)}
        />
      ))}
      {shortened && (
        <Button onClick={() => attempt(() => set('put the rates back on their years', shortened))}>
          Put the rates back on their years
        </Button>
      )}
      {monthsMoved(options, frame) !== 0 && (
        <Button
          onClick={() =>
            attempt(() => set('accept the rates for this valuation date', datedRates(rates, frame)))
          }
        >
          Accept as shown
        </Button>
      )}
    </>
  );
}
