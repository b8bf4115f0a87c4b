import { figure } from '../phrases';
import { ageLabel, type Frame } from '../triangle/frame';
import type { DevelopmentChoices } from './choices';
import { curveName } from './curves';

/** The judgement on the tail and the curve, by subject, so that two versions of it can be compared line by line. */
export function tailStatements(
  { tail, tailReason, curve, benchmark }: DevelopmentChoices,
  frame?: Frame,
): Map<string, string> {
  const label = (age: number | undefined) =>
    age === undefined ? '' : frame ? ageLabel(frame, age) : String(age + 1);
  const step = (age: number | undefined) => (age === undefined ? '' : `${label(age)}–${label(age + 1)}`);
  const statements = {
    Tail: typeof tail === 'number' ? figure(tail, 15) : tail && `from the ${tail}`,
    'Reason for the tail': tailReason,
    Curve: curve && curveName(curve),
    'Curve fitted from': step(curve?.firstAge),
    'Curve fitted to': step(curve?.lastAge),
    'Curve fitted without': curve?.skipped?.map(step).join(', '),
    'Ultimate age': label(curve?.ultimateAge),
    'Factors smoothed from': step(curve?.smoothFrom),
    'Factors smoothed at': curve?.smoothed?.map(step).join(', '),
    Benchmark:
      benchmark &&
      `from ${step(benchmark.firstAge)}: ${benchmark.factors.map((factor) => figure(factor, 15)).join(', ')}`,
  };
  return new Map(Object.entries(statements).flatMap(([subject, said]) => (said ? [[subject, said]] : [])));
}
