import { describe, expect, it } from 'vitest';
import { expectClose } from '../../testing/close';
import { CLOSED_FORM, column } from '../../testing/peers';
import { describeReference, referenceJson, referenceTriangle } from '../../testing/reference';
import { inputWith } from '../../testing/segments';
import { runMethod } from '../run';
import { munich } from './munich';

const paid = '40 80 95 100 100 / 60 90 105 110 / 30 85 110 / 55 90 / 20';
const incurred = '100 104 101 100 100 / 95 108 112 110 / 120 118 117 / 98 110 / 115';

describe('Munich Chain-Ladder', () => {
  it('draws paid and incurred together, whichever is studied', () => {
    const onPaid = runMethod(munich, inputWith({ paid, incurred }));
    const onIncurred = runMethod(munich, inputWith({ incurred, paid }));
    const { detail } = onPaid;
    // Worked out apart from this code, as is the figure in the next test.
    expectClose([detail.paid.projected[4], detail.incurred.projected[4]], [91.9216889877, 68.6172716894]);
    expectClose(column(onPaid.origins, 'ultimate'), detail.paid.projected);
    expectClose(column(onIncurred.origins, 'ultimate'), detail.incurred.projected);
    expectClose(onIncurred.origins[4].reserve, detail.incurred.projected[4] - 20);
  });

  it('gives a reserve to an origin with nothing paid, and applies the tail', () => {
    const unpaid = { paid: paid.replace(/20$/, '0'), incurred };
    const { ultimate } = runMethod(munich, inputWith(unpaid)).origins[4];
    expectClose(ultimate, 77.7394545008);
    expectClose(
      runMethod(munich, inputWith(unpaid, { choices: { tail: 1.1 } })).origins[4].ultimate,
      1.1 * ultimate,
    );
  });

  it('says what it needs', () => {
    expect(() => runMethod(munich, inputWith({ paid }))).toThrow(/Needs a triangle named incurred/);
    expect(() => runMethod(munich, inputWith({ paid, incurred: paid }))).toThrow(/paid over incurred vary/);
  });
});

describeReference('Munich Chain-Ladder against R and chainladder-python', () => {
  it('matches every case', () => {
    const { cases } = referenceJson('expected/munich.json');
    expect(cases).toHaveLength(13);
    for (const { triangle, options, result, warnings } of cases) {
      const [paidRows, incurredRows] = triangle.map(
        (name) => referenceTriangle(`triangles/${name}.csv`).triangles[0].rows,
      );
      const rule = options['est.sigmaP'];
      // R's warning says that it fell back on Mack's rule.
      const given =
        typeof rule === 'number'
          ? { paidSigma: rule, incurredSigma: options['est.sigmaI'] }
          : { sigmaRule: rule === 'Mack' || warnings ? 'mack' : 'log-linear' };
      const { detail, total } = runMethod(
        munich,
        inputWith({ paid: paidRows, incurred: incurredRows }),
        given,
      );
      expectClose(total.ultimate, result.total_ultimate_paid);
      for (const side of ['paid', 'incurred']) {
        expectClose(detail[side].lambda, result[`lambda_${side}`]);
        expectClose(detail[side].projected, result[`ultimate_${side}`], CLOSED_FORM);
        if (!result.q) continue;
        expectClose(detail[side].rhos, result[`rho_${side}`]);
        expectClose(detail[side].sigmas, result[`sigma_${side}`]);
        expectClose(detail.incurred.ratios, result.q);
      }
    }
  });
});
