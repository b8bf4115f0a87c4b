import { expect, it } from 'vitest';
import { reviewTail } from '../development/tail-review';
import { DEFAULT_UNITS } from '../project/project';
import { expectClose } from '../testing/close';
import { inputOf } from '../testing/triangles';
import { contextOf } from './context';
import { styled } from './exhibit';
import { tableOf } from './export';
import { curveChart, curveTable, patternTable, tailChoiceTable } from './tail';

function reviewed(text, choices) {
  const input = inputOf(text, choices);
  return [
    reviewTail(input),
    contextOf(input.data, 'paid', { units: DEFAULT_UNITS, source: '', scenario: '' }),
  ];
}

it('shows the factor that a log-linear fit leaves out, and what the tail adds', () => {
  // Factors 1.4, 1.2, 0.98 and 1.05, so the next is 1.025. Two origins reach 172.872.
  const curve = { shape: 'exponential', fit: 'log-linear', ultimateAge: 5 };
  const [review, context] = reviewed('100 140 168 164.64 172.872 / 100 140 168 164.64', {
    tail: 'curve',
    curve,
  });
  const [observed, , selected] = patternTable(review, context).rows;
  expect(observed.slice(1).map((cell) => styled(cell).tone)).toEqual([
    undefined,
    undefined,
    'struck',
    undefined,
  ]);
  expectClose(selected.at(-1).value, 1.025);
  expectClose(curveTable(review, context).rows[1].at(-1), 2 * 172.872 * 0.025);
  const left = curveChart(review, false, context).series.find(({ name }) => name === 'Left out of the fit');
  expectClose(left.values[2], 0.98);
});

it.each([
  '100',
  '100 150 / 50',
  '0 0 0 0 / 0 0 0 / 0 0 / 0',
  '100 90 85 84 / 100 92 88 / 100 95 / _',
  '10 20 0 0 5 / 10 20 0 0 / 10 -25 3 / 10 12',
])('has only finite figures on %s', (text) => {
  for (const tail of [undefined, 1.05, 'curve', 'benchmark']) {
    const [review, context] = reviewed(text, { tail });
    const charts = [true, false].map((log) => tableOf(curveChart(review, log, context)));
    const tables = [tailChoiceTable, curveTable, patternTable].map((table) => table(review, context));
    const values = [...charts, ...tables].flatMap(({ rows }) =>
      rows.flat().map((cell) => styled(cell).value),
    );
    expect(values.join()).not.toMatch(/NaN|Infinity|undefined/);
  }
});
