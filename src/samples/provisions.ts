import { DEFAULT_CHOICES } from '../development/choices';
import { develop, factorsToUltimate } from '../development/development';
import { createStream, uniformIndex } from '../numerics/random';
import { logNormal } from '../numerics/samplers';
import { indices } from '../numerics/statistics';
import { addSegments, emptyProject, updateSegment } from '../project/project';
import type { Project } from '../project/schema';
import type { SegmentInputs } from '../provisions/schema';
import { dayOf } from '../records/day';
import { numberColumn, recordsOf, textColumn } from '../records/records';
import { pack } from '../records/stored';
import { monthOf } from '../triangle/calendar';
import { cellsOf } from '../triangle/cells';
import { regularFrame, valuationLabel } from '../triangle/frame';
import type { Triangle } from '../triangle/triangle';
import liability from './liability.json';
import { TITLES } from './titles';

/** The eighth is synthetic: only the claims still to occur reach it. */
const SPOT_RATES = [0.0006, 0.0008, 0.0012, 0.0018, 0.0026, 0.0034, 0.0043, 0.0051];

/** Of the Chain-Ladder reserve. */
const CASE_SHARE = 0.7;

const YEAR = 2016;

/** Yearly contracts: three in five start on 1 January, and the rest on any day. */
function contracts(count = 500) {
  const stream = createStream(YEAR);
  const days = indices(count).map((index) => (index % 5 < 3 ? 1 : 1 + uniformIndex(stream, 366)));
  const firsts = days.map((day) => dayOf(YEAR, 1, day));
  const yearLater = (first: number) => first + (first < dayOf(YEAR, 3, 1) ? 366 : 365);
  return recordsOf('a synthetic list', [
    textColumn(
      'id',
      indices(count).map((index) => `C${1001 + index}`),
    ),
    numberColumn(
      'premium',
      days.map(() => Math.round(100 * logNormal(stream, 68, 34 ** 2)) / 100),
    ),
    numberColumn('first', firsts, 'date'),
    numberColumn(
      'last',
      firsts.map((first) => yearLater(first) - 1),
      'date',
    ),
  ]);
}

export function provisionsProject(): Project {
  const frame = regularFrame(monthOf(YEAR - 7, 1), 8, 12);
  const paid: Triangle = { measure: 'paid', kind: 'amount', basis: 'cumulative', rows: liability.paid };
  const toUltimate = factorsToUltimate(develop(cellsOf(frame, paid), DEFAULT_CHOICES).steps);
  const incurred = liability.paid.map((row) =>
    row.map((amount, age) => Math.round(amount * (1 + CASE_SHARE * (toUltimate[age] - 1)))),
  );
  const provisions: SegmentInputs = {
    reviewed: valuationLabel(frame),
    handling: { rate: 0.05 },
    prudence: { level: 0.75 },
    unearned: { contracts: pack(contracts()) },
    premiums: { lossRatio: 0.84, administration: 0.06, acquisition: 0.1, future: [{ premium: 20_000 }] },
    reinsurance: { share: 0.2, commission: 0.15, reinsurers: [{ share: 1, step: 2 }] },
    riskMargin: { line: 'general-liability' },
  };
  const project = addSegments(
    emptyProject(TITLES.provisions),
    [
      {
        name: 'Liability',
        frame,
        triangles: [paid, { ...paid, measure: 'incurred', rows: incurred }],
        series: [{ name: 'premium', values: liability.premium }],
      },
    ],
    'Paid claims, premiums and seven spot rates from a teaching example; the rest is synthetic',
  );
  const points = SPOT_RATES.map((rate, index) => ({ term: index + 1, rate }));
  return {
    ...updateSegment(project, project.segments[0].id, (segment) => ({ ...segment, provisions })),
    provisions: { curve: { name: 'a teaching example', date: valuationLabel(frame), points } },
  };
}
