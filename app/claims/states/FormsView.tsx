import { formVariants } from '../../../src/claims/state/variants';
import { formTable, WEIGHTED_SIDES_WARNING } from '../../../src/exhibits/claims/variants';
import { tryVariants } from '../../../workers/claim-states';
import { quickOnClaims } from '../../../workers/claim-tasks';
import type { Control } from '../../../workers/workers';
import { Message } from '../../controls/Message';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { workers } from '../../work/workers';
import type { Fitted } from './fitted';
import { Further } from './Further';

async function tryForms({ request }: Fitted, control: Control) {
  const sides = await quickOnClaims(workers, 'claims', control.signal).weightedSides(request);
  const variants = await tryVariants(workers, request.study, formVariants(request.options), control);
  return { variants, sides };
}

export function FormsView(fitted: Fitted) {
  return (
    <Further {...fitted} task={tryForms}>
      {(forms, summary, about) => (
        <ExhibitCard exhibit={formTable(summary, forms, about)}>
          <Message tone="warning">{WEIGHTED_SIDES_WARNING}</Message>
        </ExhibitCard>
      )}
    </Further>
  );
}
