import * as v from 'valibot';
import { paidMeasureOf, isIncurred } from '../../../src/methods/study';
import { assumptionsOf } from '../../../src/project/project';
import { flatCurve } from '../../../src/provisions/curve';
import { reservesOf } from '../../../src/provisions/job';
import { needed } from '../../../src/provisions/line';
import { provisionsOf } from '../../../src/provisions/provisions';
import type { SegmentInputs } from '../../../src/provisions/schema';
import { notesOf } from '../../../src/provisions/summary';
import { InputError } from '../../../src/input-error';
import type { MethodInput } from '../../../src/methods/method';
import { evenBlend } from '../../../src/selection/selection';
import { positionOf, type Position } from '../../../src/selection/sources';
import { findTriangle, triangleOf } from '../../../src/triangle/segment';
import type { SegmentAnalysis } from '../analysis';

const RATE = 'a fraction between −1 and 1, such as 0.02 for 2%';

export const bestEstimate: SegmentAnalysis = {
  name: 'Best estimate',
  options: v.strictObject({
    rate: v.optional(
      v.pipe(
        v.number(RATE),
        v.gtValue(-1, RATE),
        v.ltValue(1, RATE),
        v.description('A flat spot curve, as a fraction: a saved project’s curve by default'),
      ),
    ),
  }),
  ofSegment({ project, segment, input, isOverridden, given }) {
    const { rate } = given as { rate?: number };
    const curve = rate === undefined ? project.provisions?.curve : flatCurve(rate);
    if (!curve) throw new InputError('There is no discount curve. Give a flat one with --set rate=0.02.');
    const saved = positionOf(segment, project);
    const position = isOverridden ? chainLadderOn(saved, input) : saved;
    const { reviewed, outstanding, handling, payments } = segment.provisions ?? {};
    const inputs: SegmentInputs = { reviewed, outstanding, handling, payments };
    const reserves = reservesOf(position, inputs);
    const lines = provisionsOf({
      ...reserves,
      position,
      inputs,
      company: { ...project.provisions, curve },
      entered: project.units.entered,
    });

    const claims = needed(lines.claims);
    const { origins, total } = needed(lines.outstanding);
    const figures = ({ paid, ultimate, notOccurred, reserve }: typeof total, amount: number) => ({
      latest: paid,
      ultimate: ultimate - notOccurred,
      reserve,
      bestEstimate: amount,
    });
    const { assumptions, warnings } = notesOf(
      lines.outstanding,
      lines.handling,
      lines.recoveries,
      lines.payments,
      lines.curve,
      lines.claims,
    );
    return {
      options: given,
      assumptions,
      warnings: [...reserves.selected.methodWarnings, ...warnings],
      origins: origins.map((each, row) => ({
        origin: each.origin,
        ...figures(each, claims.origins[row].amount),
      })),
      total: figures(total, claims.amount),
    };
  },
};

/** Factors or a triangle given on the command line replace the selection with Chain-Ladder on them. */
function chainLadderOn(position: Position, { data, measure, choices }: MethodInput): Position {
  const paid = isIncurred(triangleOf(data, measure)) && findTriangle(data, paidMeasureOf(data, measure));
  return {
    ...position,
    assumptions: [
      ...position.assumptions.filter((each) => each.measure !== measure),
      { ...assumptionsOf(position, measure), choices },
    ],
    selection: {
      measure: paid ? paid.measure : measure,
      standing: evenBlend([{ measure, method: 'chain-ladder' }]),
      origins: [],
    },
  };
}
