import { describe, expect, test } from 'vitest';
import { choosing, locked, on, segment } from '../closing/testing/positions';
import { exhibitCsv } from '../exhibits/export';
import { contextOf } from '../exhibits/context';
import { portfolioTable, portfolioWarnings } from '../exhibits/portfolio';
import { selectionTable } from '../exhibits/selection';
import { DEFAULT_UNITS, setOptions, updateChoices } from '../project/project';
import { removeMeasure } from '../project/segments';
import { addDiagonal } from '../reshape/resize';
import { PERCENTILES } from '../simulation/distribution';
import { expectClose } from '../testing/close';
import { inputOf } from '../testing/triangles';
import { portfolioTotals, segmentSummary } from './portfolio';
import { scaledRange } from './range';
import { completeOrigins, selectedFigures } from './selected';
import { checkedBlend, entryOf, selectThroughout, shiftByAge, typedRule } from './selection';
import { columnsOf, positionOf, runSources, sourceName, stochasticSources } from './sources';
import { workingOf } from './working';

// Paid factors are 1.5 and 1.1; incurred factors 1.1 and 1.
const PAID = '100 150 165 / 120 180 / 130';
const motor = segment(PAID, { incurred: '150 165 165 / 200 220 / 180', premium: [200, 250, 300] });
const figures = (from) => selectedFigures(positionOf(from));
const column = (from, field) => figures(from).origins.map((origin) => origin[field]);
const contextFor = (from, units = DEFAULT_UNITS) =>
  contextOf(from, 'paid', { units, source: '', scenario: '' });

describe('selected ultimates', () => {
  test('start as paid Chain-Ladder, with loss ratios and negative IBNR flagged', () => {
    expectClose(column(motor, 'ultimate'), [165, 198, 214.5]);
    expectClose(column(motor, 'ibnr'), [0, -22, 34.5], { absolute: 1e-9 });
    expectClose(column(motor, 'lossRatio'), [0.825, 0.792, 0.715]);
    expectClose([figures(motor).total.reserve, figures(motor).total.lossRatio], [102.5, 0.77]);
    expect(figures(motor).warnings).toEqual([expect.stringMatching(/^IBNR is negative for origin 2002:/)]);
  });

  test('may be a method on incurred, a blend or typed, and the reserve is always counted from paid', () => {
    let chosen = setOptions(motor, 'paid', 'bornhuetter-ferguson', { lossRatio: 0.88 });
    chosen = choosing(chosen, '2001', typedRule(motor.frame, 0, 170));
    chosen = choosing(chosen, '2002', [on('chain-ladder', 'incurred')]);
    chosen = choosing(chosen, '2003', [
      on('bornhuetter-ferguson', 'paid', 0.75),
      on('chain-ladder', 'incurred', 0.25),
    ]);
    // Bornhuetter-Ferguson: 130 + 264 × 0.65 / 1.65 = 234. Incurred: 198.
    expectClose(column(chosen, 'ultimate'), [170, 220, 225]);
    expectClose(column(chosen, 'reserve'), [5, 40, 95]);
  });

  test.each([
    [
      'its prior is gone',
      choosing(motor, '2003', [on('bornhuetter-ferguson')]),
      /Bornhuetter-Ferguson on paid does not apply/,
    ],
    [
      'its triangle is gone',
      removeMeasure(
        choosing(motor, '2003', [on('chain-ladder', 'paid', 0.9), on('mack', 'incurred', 0.1)]),
        'incurred',
      ),
      /no longer has a triangle called incurred/,
    ],
    ['the method is unknown', choosing(motor, '2003', [on('oracle')]), /no method "oracle"/],
  ])('an origin has an error, and there is no total, when %s', (_, broken, message) => {
    const selected = figures(broken);
    expect(selected.origins.map(({ ultimate }) => ultimate === null)).toEqual([false, false, true]);
    expect(selected.errors).toEqual([expect.stringMatching(message)]);
    expect(selected.total.reserve).toBeNull();
    expect(() => completeOrigins(selected)).toThrow(/Origin 2003/);
    expect(() => locked(broken)).toThrow(message);
  });

  test('a typed ultimate is held, and flagged, at another valuation date', () => {
    const typed = choosing(motor, '2002', typedRule(motor.frame, 1, 230));
    expect(column(typed, 'isCarried')).toEqual([false, false, false]);
    expect(figures(addDiagonal(typed)).origins[1]).toMatchObject({ ultimate: 230, isCarried: true });
  });

  test('incurred alone gives IBNR and says so', () => {
    const selected = figures(segment(PAID, { measure: 'incurred' }));
    expectClose(selected.total.reserve, 102.5);
    expect(selected.warnings[0]).toMatch(/IBNR alone/);
  });

  test('weights must make a whole', () => {
    expect(checkedBlend([on('mack', 'paid', 1), on('kalman', 'paid', 0)])).toEqual([on('mack')]);
    expect(() => checkedBlend([on('mack', 'paid', 0.6), on('kalman', 'paid', 0.3)])).toThrow(/add up to 90%/);
    expect(() => checkedBlend([on('mack', 'paid', 1.2), on('kalman', 'paid', -0.2)])).toThrow(/negative/);
  });

  test('choices move on by age, or give way to one method, while typed ultimates and comments stay', () => {
    const typed = typedRule(motor.frame, 0, 170);
    const { selection } = choosing(choosing(motor, '2001', typed), '2003', [on('cape-cod')], 'Young');
    const shifted = shiftByAge(selection, ['2001', '2002', '2003', '2004'], 1);
    expect(['2001', '2002', '2003', '2004'].map((origin) => entryOf(shifted, origin))).toEqual([
      { origin: '2001', rule: typed, comment: '' },
      { origin: '2002', comment: '' },
      { origin: '2003', comment: 'Young' },
      { origin: '2004', rule: [on('cape-cod')], comment: '' },
    ]);
    expect(selectThroughout(selection, [on('mack')]).origins).toEqual([
      { origin: '2001', rule: typed, comment: '' },
      { origin: '2003', comment: 'Young' },
    ]);
  });

  test('the columns suit the data, and always hold what is in use', () => {
    expect(columnsOf(positionOf(segment(PAID))).map(sourceName)).toHaveLength(2);
    const bare = choosing(
      { ...motor, selection: { origins: [], columns: [{ measure: 'paid', method: 'chain-ladder' }] } },
      '2003',
      [on('mack', 'incurred')],
    );
    expect(columnsOf(positionOf(bare)).map(sourceName)).toEqual(['Chain-Ladder on paid', 'Mack on incurred']);
  });

  test('the export gives each basis and comment, as text', () => {
    const chosen = choosing(
      motor,
      '2003',
      [on('chain-ladder', 'paid', 0.6), on('chain-ladder', 'incurred', 0.4)],
      '=1+1',
    );
    expect(exhibitCsv(selectionTable(figures(chosen), contextFor(motor)))).toMatch(
      /60% Chain-Ladder on paid \+ 40% Chain-Ladder on incurred,"?'=1\+1/,
    );
  });

  test('the working runs from the latest amount through each factor and the tail', () => {
    const { steps, ultimate } = workingOf(
      inputOf(PAID, { tail: 1.2, selections: [{ age: 1, factor: 1.05 }] }),
      2,
    );
    expect(steps.map(({ basis }) => basis).slice(0, 2)).toEqual(['Volume-weighted: 2 ratios', 'Typed']);
    expectClose([...steps.map(({ amount }) => amount), ultimate], [195, 204.75, 245.7, 245.7]);
  });
});

describe('the range', () => {
  // Mack gives a reserve of 217.14 with an error of 27.491.
  const position = positionOf(segment('100 180 200 214 216 / 110 190 215 222 / 120 230 256 / 130 225 / 140'));
  const rangeFrom = (method, reserve, scaling) =>
    scaledRange(reserve, { ...on(method), scaling }, [...runSources(position, [on(method)]).values()][0]);

  test('keeps the CV when scaled, and the spread when shifted', () => {
    const { distribution, warnings } = rangeFrom('mack', 300, 'proportional');
    const cv = 27.491 / 217.14;
    expectClose([distribution.mean, distribution.sd], [300, 300 * cv], { relative: 1e-4 });
    // The median of a log-normal law is its mean over √(1 + CV²).
    expectClose(distribution.quantiles[PERCENTILES.indexOf(0.5)], 300 / Math.hypot(1, cv), {
      relative: 1e-5,
    });
    expect(warnings).toHaveLength(1);
    const shifted = rangeFrom('mack', -10, 'shift').distribution;
    expectClose([shifted.sd, shifted.risk[0].valueAtRisk], [27.491, 217.14 / Math.hypot(1, cv) - 227.14], {
      relative: 1e-3,
    });
  });

  test('is refused where it has no meaning', () => {
    expect(() => rangeFrom('mack', -10, 'proportional')).toThrow(/Shift it instead/);
    expect(() => rangeFrom('chain-ladder', 300, 'shift')).toThrow(/no distribution/);
    const offered = stochasticSources(position).map(({ method }) => method);
    expect(offered).toEqual(expect.arrayContaining(['mack', 'bootstrap']));
    expect(offered).not.toContain('chain-ladder');
  });
});

describe('the portfolio', () => {
  const counts = segment(PAID, { measure: 'count' });
  counts.triangles[0].kind = 'count';
  const summaries = [
    motor,
    segment(PAID),
    segment('10 20 / 30'),
    counts,
    choosing(motor, '2003', [on('oracle')]),
  ].map((each, index) => segmentSummary(positionOf({ ...each, name: 'ABCDE'[index] })));

  test('counts the warnings of the methods in use', () => {
    const { warnings } = segmentSummary(positionOf(segment('100 150 165 / 120 _ 190 / 130')));
    expect(warnings).toContainEqual(expect.stringMatching(/^Chain-Ladder on paid: /));
  });

  test('adds up only like with like, and says what it leaves out', () => {
    const totals = portfolioTotals(summaries);
    expect(totals).toMatchObject([
      { kind: 'amount', valuation: '2003-12-31', count: 2, leftOut: 1, ibnr: null, lossRatio: null },
      { kind: 'amount', valuation: '2002-12-31', count: 1 },
      { kind: 'count', valuation: '2003-12-31', count: 1 },
    ]);
    expectClose(
      totals.map(({ reserve }) => reserve),
      [205, 30, 102.5],
    );
    expect(portfolioWarnings(summaries).join(' ')).toMatch(/own total.*amounts: D.*totals: E/);
  });

  test('counts do not follow the display unit', () => {
    const csv = exhibitCsv(portfolioTable(summaries, contextFor(motor, { ...DEFAULT_UNITS, shown: 1e3 })));
    expect(csv).toMatch(/\nB,2003-12-31,0\.475,/);
    expect(csv).toMatch(/\nD,2003-12-31,475,/);
    expect(csv).toContain('Total of 2 in 3 at 2003-12-31');
  });

  test('gives boni/mali since a closing', () => {
    const later = updateChoices(
      segment('100 150 165 165 / 120 180 200 / 130 200 / 140'),
      'paid',
      (choices) => ({
        ...choices,
        selections: [{ age: 1, factor: 1.1 }],
      }),
    );
    const { opening, boniMali } = segmentSummary(positionOf(later), locked(segment(PAID)));
    expectClose([opening, boniMali], [102.5, -2 - 5.5]);
  });
});
