import { differingAges, volumeOf, volumeWeighted, type Development } from '../../development/development';
import { factorWarnings } from '../../development/notes';
import { project } from '../../development/projection';
import { listOf } from '../../phrases';
import { stepLabel } from '../../triangle/frame';
import type { Study } from '../method';
import { requireFullDiagonal, reservesFrom } from '../study';

/** What every bootstrap starts from. */
export interface Model {
  /** Volume-weighted over the analyst's exclusions and windows, with her tail. */
  development: Development;
  /** By age, 1 where the factor comes from ratios, so that a run refits it. The others are held. */
  refitted: Uint8Array;
  outstanding: Float64Array;
  /** By origin, without simulation. */
  reserves: number[];
  warnings: string[];
}

export function modelOf(study: Study): Model {
  const selected = study.development;
  const weighted = volumeWeighted(selected);
  const refitted = Uint8Array.from(weighted.steps, ({ used, assumed }) =>
    Number(!assumed && volumeOf(used) !== 0),
  );
  // Where no ratio is left, her own factor is all there is.
  const standsIn = (age: number) => weighted.steps[age].assumed && !selected.steps[age].assumed;
  const steps = weighted.steps.map((step, age) =>
    standsIn(age) ? { ...step, used: [], factor: selected.steps[age].factor, assumed: false } : step,
  );
  const held = steps.flatMap((_, age) => (standsIn(age) ? [age] : []));
  // As typed factors, so that exports print them.
  const selections = [
    ...weighted.choices.selections.filter(({ age }) => !held.includes(age)),
    ...held.map((age) => ({ age, factor: steps[age].factor })),
  ];
  const development = { ...weighted, choices: { ...weighted.choices, selections }, steps };
  const reserves = reservesFrom(study, project(development).ultimates);
  requireFullDiagonal(selected.cells, 'The bootstrap');

  const labels = (ages: number[]) => listOf(ages.map((age) => stepLabel(selected.cells.frame, age)));
  const warnings = factorWarnings(development);
  const departures = differingAges(selected, development);
  if (departures.length > 0) {
    warnings.push(
      `The bootstrap refits volume-weighted factors over your exclusions and windows. It does not use the factors selected at ${labels(departures)}.`,
    );
  }
  if (held.length > 0) {
    warnings.push(
      `No ratio is left to refit at ${labels(held)}, so every run uses your factor there, with no estimation error.`,
    );
  }
  return { development, refitted, outstanding: Float64Array.from(study.outstanding), reserves, warnings };
}
