import { useState } from 'react';
import type { Context } from '../../../src/exhibits/exhibit';
import { incrementResiduals, type Against, type Fitted } from '../../../src/exhibits/regression-residuals';
import type { Badge } from '../../../src/exhibits/reserves';
import type { MethodResult } from '../../../src/methods/method';
import type { Family } from '../../../src/simulation/distribution';
import { SelectField } from '../../controls/fields';
import type { Figure } from '../../controls/Figures';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { errorFigure, gapFigure, tailFigure } from '../MethodTab';

export function regressionFigures(result: MethodResult, context: Context): Figure[] {
  const errors = result.total.se === undefined ? [] : [errorFigure(result, context), tailFigure(result)];
  return [gapFigure(result, context), ...errors];
}

export function LawField({
  value,
  set,
}: {
  value: Family;
  set: (label: string, changes: { distribution: Family }) => void;
}) {
  return (
    <SelectField
      label="Quantiles from"
      value={value}
      choices={[
        ['log-normal', 'Log-normal law'],
        ['normal', 'Normal law'],
      ]}
      onChange={(distribution) => set('change the law', { distribution })}
    />
  );
}

export function Residuals({
  method,
  result,
  context,
  first,
}: {
  method: Badge;
  result: Fitted;
  context: Context;
  first: Against;
}) {
  const [against, setAgainst] = useState(first);
  const picker = (
    <SelectField
      bare
      label="Residuals against"
      value={against}
      choices={[
        ['calendar period', 'by diagonal'],
        ['origin', 'by origin'],
        ['age', 'by age'],
        ['fitted value', 'by size'],
      ]}
      onChange={setAgainst}
    />
  );
  return <ExhibitCard exhibit={incrementResiduals(method, result, against, context)} controls={picker} />;
}
