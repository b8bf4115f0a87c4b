import { useMemo, useState } from 'react';
import type { LawFit } from '../../../src/claims/state/law-fit';
import { lawVariants, type TriedVariant } from '../../../src/claims/state/variants';
import type { About } from '../../../src/exhibits/claims/common';
import { lawDensity, lawName, lawQuantiles, lawTable } from '../../../src/exhibits/claims/payments';
import { lawSensitivity } from '../../../src/exhibits/claims/variants';
import { tryVariants } from '../../../workers/claim-states';
import { quickOnClaims } from '../../../workers/claim-tasks';
import { SelectField } from '../../controls/fields';
import { Fold } from '../../controls/Fold';
import { Message } from '../../controls/Message';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import type { Task } from '../../work/runner';
import { workers } from '../../work/workers';
import type { Fitted } from './fitted';
import { Further } from './Further';

const describeLaws: Task<Fitted, LawFit[]> = ({ request }, { signal }) =>
  quickOnClaims(workers, 'claims', signal).paymentFits(request);

const tryLaws: Task<Fitted, TriedVariant[]> = ({ request: { study, options }, summary }, control) =>
  tryVariants(workers, study, lawVariants(options, summary.hasRecoveries), control);

export function PaymentsView(fitted: Fitted) {
  return (
    <>
      <Further {...fitted} task={describeLaws}>
        {(fits, _, about) => <Laws fits={fits} about={about} />}
      </Further>
      <Fold title="Sensitivity" hint="the reserve and its errors under every law">
        <Further {...fitted} task={tryLaws}>
          {(variants, summary, about) => (
            <ExhibitCard exhibit={lawSensitivity(summary, variants, about)} height={600} />
          )}
        </Further>
      </Fold>
    </>
  );
}

function Laws({ fits, about }: { fits: LawFit[]; about: About }) {
  const [wanted, setWanted] = useState('');
  const choices = useMemo(() => fits.map((fit) => [lawName(fit), lawName(fit)] as const), [fits]);
  if (fits.length === 0)
    return <Message tone="info">No payment was made while the claims were observed.</Message>;
  const fit = fits.find((each) => lawName(each) === wanted) ?? fits[0];
  return (
    <>
      <ExhibitCard exhibit={lawTable(fits, about)} />
      <div className="columns">
        <ExhibitCard
          exhibit={lawDensity(fit, about)}
          controls={
            <SelectField bare label="Law drawn" value={lawName(fit)} choices={choices} onChange={setWanted} />
          }
        />
        <ExhibitCard exhibit={lawQuantiles(fit, about)} />
      </div>
    </>
  );
}
