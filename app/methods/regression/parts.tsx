import { useState } from 'react';
import type { Context } from '../../../src/exhibits/exhibit';
import { incrementResiduals, type Against, type Fitted } from '../../../src/exhibits/regression-residuals';
import type { Badge } from '../../../src/exhibits/reserves';
import type { MethodResult } from '../../../src/methods/method';
import { SelectField } from '../../controls/fields';
import type { Figure } from '../../controls/Figures';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { errorFigure, gapFigure, tailFigure } from '../figures';

export function regressionFigures(result: MethodResult, context: Context): Figure[] {
  const errors = result.total.se === undefined ? [] : [errorFigure(result, context), tailFigure(result)];
  return [gapFigure(result, context), ...errors];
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
