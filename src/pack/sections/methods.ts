import { comparisonBars, comparisonTable, type Compared } from '../../exhibits/comparison';
import type { Exhibit } from '../../exhibits/exhibit';
import { reserveCurve } from '../../exhibits/kalman';
import { sensitivityTable, type Sensitivity } from '../../exhibits/pack/across-segments';
import { withoutEmptyColumns } from '../../exhibits/pack/trimming';
import { InputError } from '../../input-error';
import { sweepAlpha } from '../../kalman/sweep';
import { premiumsOf } from '../../methods/prior/premiums';
import { METHOD_IDS, methodOf, type MethodId, type ResultOf } from '../../methods/registry';
import { isIncurred } from '../../methods/study';
import { sum } from '../../numerics/statistics';
import { listOf } from '../../phrases';
import { sourceKey } from '../../selection/selection';
import { jobOf, sourcesInUse } from '../../selection/sources';
import type { Section, Workings } from './section';

/** Methods that differ in kind, until she has chosen those that the comparison draws. */
const USUAL: MethodId[] = ['mack', 'kalman', 'bornhuetter-ferguson', 'cape-cod', 'munich', 'bootstrap'];

function outcomeOf({ selected: { measure }, outcomesOf }: Workings, method: MethodId) {
  return outcomesOf([{ measure, method }]).get(sourceKey({ measure, method }))!;
}

export const methods: Section<{ name: string; exhibits: Exhibit[]; declined: string[] }> = {
  study(workings) {
    const { position, selected, context, methodsDrawn = USUAL } = workings;
    const wanted = ['chain-ladder', ...methodsDrawn, ...sourcesInUse(position).map(({ method }) => method)];
    const tried = METHOD_IDS.filter((id) => wanted.includes(id)).map((id) => ({
      method: methodOf(id),
      ...outcomeOf(workings, id),
    }));
    const compared: Compared[] = tried.filter((each) => 'result' in each);
    const [benchmark] = tried;
    if ('error' in benchmark && compared.length === 0) throw new InputError(benchmark.error);

    const premiums = premiumsOf(position.data, context.frame.origins.length, context.kind);
    const table = comparisonTable(
      compared,
      'result' in benchmark ? benchmark.result.warnings : [],
      premiums,
      context,
    );
    const { ultimate, lossRatio, reserve } = selected.total;
    // On incurred, a method counts its reserve from paid and the selection does not.
    const isComparable = !isIncurred(selected) || selected.isIbnrOnly;
    const figures: Record<string, number | null> = {
      Ultimate: ultimate,
      'Loss ratio': lossRatio,
      Reserve: isComparable ? reserve : null,
    };
    const footer = [['Selected', ...table.columns.slice(1).map(({ heading }) => figures[heading] ?? null)]];
    return {
      name: position.data.name,
      exhibits: [withoutEmptyColumns({ ...table, footer }), comparisonBars(compared, context)],
      declined: tried.flatMap((each) =>
        'error' in each ? [`${each.method.name} does not apply. ${each.error}`] : [],
      ),
    };
  },
  compose(findings) {
    const reasons = [...new Set(findings.flatMap(({ declined }) => declined))];
    const namesOf = (reason: string) =>
      findings.filter(({ declined }) => declined.includes(reason)).map(({ name }) => name);
    return {
      exhibits: findings.flatMap(({ exhibits }) => exhibits),
      remarks: reasons.map((reason) => `${listOf(namesOf(reason), Infinity)}: ${reason}`),
    };
  },
};

export const kalman: Section<Sensitivity & { curve: Exhibit }> = {
  study(workings) {
    const { position, selected, context } = workings;
    const outcome = outcomeOf(workings, 'kalman');
    if ('error' in outcome) throw new InputError(`The Kalman filter does not apply. ${outcome.error}`);
    const result = outcome.result as ResultOf<'kalman'>;
    const { input, options } = jobOf(position, { measure: selected.measure, method: 'kalman' });
    const sweep = sweepAlpha(input, options);
    return {
      context,
      alpha: result.options.alpha,
      reserve: result.total.reserve,
      chainLadder: sum(result.chainLadder!),
      sweep,
      curve: {
        ...reserveCurve(result, sweep, context),
        title: 'Kalman reserve by R factor',
        note: undefined,
        warnings: result.warnings,
      },
    };
  },
  compose: (findings, { context }) => ({
    exhibits: [sensitivityTable(findings, context), ...findings.map(({ curve }) => curve)],
  }),
};
