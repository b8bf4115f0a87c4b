import { isEstimate } from '../../../src/claims/comparison/backtest';
import { FEWEST_YEARS, METHOD_NAMES } from '../../../src/claims/comparison/catalogue';
import { lookOf } from '../../../src/exhibits/claim-learning/look';
import { formatValue } from '../../../src/exhibits/format';
import { sum } from '../../../src/numerics/statistics';
import { countOf, listOf } from '../../../src/phrases';
import { Figures } from '../../controls/Figures';
import { useAbout } from '../use-claims';
import type { Compared } from './compared';

/** Year ends share most of their claims, so a lead this small on the ultimate may well be luck. */
const TOO_CLOSE = 0.02;

const AGAINST = {
  truth: 'the known truth',
  'run-off': 'the run-off since',
  closed: 'the claims closed since',
};

/** Which method has earned her trust, and how firmly. */
export function Verdict({ compared }: { compared: Compared }) {
  const { context } = useAbout(compared);
  const { ranking, years, yardstick, caseBias } = compared.backtest;
  const [best, ...others] = ranking.flatMap(({ method, summary }) => {
    const attempt = compared.today.attempts[method];
    return isEstimate(attempt) ? { method, ...summary!, reserve: sum(attempt.reserve) } : [];
  });
  const ranked = years.filter(({ ranks }) => ranks).length;
  if (!best || ranked < FEWEST_YEARS) {
    return (
      <p>
        <strong>No method has earned trust yet.</strong> That takes {FEWEST_YEARS} past year ends at which
        every method can be scored, and this back-test has {ranked}.
      </p>
    );
  }

  const share = (value: number) => formatValue(value, { format: 'percent' }, context);
  const rivals = others.filter(({ meanAbsolute }) => meanAbsolute - best.meanAbsolute < TOO_CLOSE);
  return (
    <>
      <Figures
        context={context}
        figures={[
          {
            label: 'Closest in the back-test',
            value: METHOD_NAMES[best.method],
            colour: lookOf(best.method).colour,
          },
          {
            label: 'Its mean absolute error',
            value: best.meanAbsolute,
            format: 'percent',
            note: 'of the ultimate',
          },
          { label: 'Its reserve today', value: best.reserve },
        ]}
      />
      <p className="muted">
        Over {countOf(ranked, 'year end')}, against {AGAINST[yardstick]}.{' '}
        {rivals.length > 0 &&
          `Too close to tell apart from it: ${listOf(
            rivals.map(({ method }) => METHOD_NAMES[method]),
            4,
          )}. `}
        {caseBias !== null &&
          `Case estimates put the ultimate ${share(Math.abs(caseBias))} too ${caseBias < 0 ? 'low' : 'high'}${yardstick === 'truth' ? '' : ' on the claims closed since'}.`}
      </p>
    </>
  );
}
