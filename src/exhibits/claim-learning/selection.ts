import { sum } from '../../numerics/statistics';
import { CLAIMS_MODELS, type ClaimsModel, type PlacedClaims } from '../../selection/large-claims';
import type { Selected } from '../../selection/selected';
import { amount, ORIGIN } from '../columns';
import type { Cell, ExhibitContext, TableExhibit } from '../exhibit';
import { whole } from '../claims/common';

export function placedTable(
  { origins, assumptions, warnings }: PlacedClaims,
  model: ClaimsModel,
  selected: Selected,
  context: ExhibitContext,
): TableExhibit {
  const figures = (open: number, reserve: number, chosen: number | null): Cell[] => {
    const rest = chosen === null ? null : chosen - reserve;
    const isShort = rest !== null && rest < -1e-9 * Math.abs(reserve);
    return [
      open,
      reserve,
      chosen,
      isShort
        ? { value: rest, tone: 'flagged', note: 'The selected reserve does not cover the open large claims' }
        : rest,
    ];
  };
  return {
    type: 'table',
    title: 'Reserve on reported open large claims',
    note: `From the ${CLAIMS_MODELS[model]}, by accident date. Not a whole reserve: it leaves out claims that are unreported, not yet large or small.`,
    context,
    assumptions,
    warnings,
    columns: [
      ORIGIN,
      whole('Open large claims'),
      amount('Their reserve'),
      amount('Selected reserve'),
      amount('Left for all other claims'),
    ],
    rows: origins.map(({ open, reserve }, row) => [
      selected.origins[row].origin,
      ...figures(open, reserve, selected.origins[row].reserve),
    ]),
    footer: [
      [
        'Total',
        ...figures(
          sum(origins.map(({ open }) => open)),
          sum(origins.map(({ reserve }) => reserve)),
          selected.total.reserve,
        ),
      ],
    ],
  };
}
