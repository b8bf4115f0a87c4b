import { Trash2 } from 'lucide-react';
import { CLAIMS_LAYOUT, MOVEMENTS_LAYOUT } from '../../../src/claims/layouts';
import { countOf } from '../../../src/phrases';
import { STUDY_SAMPLES } from '../../../src/samples/studies';
import { Button } from '../../controls/Button';
import { RecordsButton } from '../../import/RecordsButton';
import { SampleButton } from '../../projects/SampleButton';
import { changeClaims, useSavedClaims } from '../use-claims';

const FILES = [
  {
    field: 'claims',
    title: 'Claims',
    layout: CLAIMS_LAYOUT,
    needs:
      'One row a claim: its id, and its accident, report and close dates. Further columns become covariates.',
    example:
      'claimId,accidentDate,reportDate,closeDate\nA,2016-02-20,2016-03-01,2018-06-01\nB,2016-09-20,2016-10-01,',
  },
  {
    field: 'movements',
    title: 'Movements',
    layout: MOVEMENTS_LAYOUT,
    needs:
      'One row a movement: the claim, the date, the payment and the case reserve after it. Cumulative paid or incurred will do too.',
    example: 'claimId,date,payment,caseReserve\nA,2016-03-01,0,800000\nA,2016-09-01,50000,750000',
  },
] as const;

/** The two files, or what is needed of them. */
export function Files() {
  const saved = useSavedClaims();
  const isComplete = saved?.claims && saved.movements;
  return (
    <>
      {!isComplete && (
        <p className="claims-intro">
          What will the open large claims cost, and are their case estimates too high? Runoff reserves them
          one by one from two files, which never leave your browser.
        </p>
      )}
      <div className="columns">
        {FILES.map(({ field, title, layout, needs, example }) => {
          const held = saved?.[field];
          return (
            <section key={field} className="card claims-file" aria-label={`${title} file`}>
              <div>
                <h2>{title}</h2>
                <p className="muted">{held ? `${held.file}: ${countOf(held.count, 'row')}` : needs}</p>
              </div>
              <RecordsButton
                look={held ? 'plain' : 'primary'}
                standsAlone
                layout={layout}
                example={example}
                // The sample's true costs say nothing of other files.
                onRecords={(records) =>
                  changeClaims(`import ${field} from ${records.file}`, { [field]: records, truth: undefined })
                }
              >
                {held ? 'Replace' : 'Import'} {field}
              </RecordsButton>
              {held && (
                <Button
                  look="quiet"
                  icon={Trash2}
                  title={`Remove the ${field}`}
                  onClick={() =>
                    changeClaims(`remove the ${field} of ${held.file}`, {
                      [field]: undefined,
                      truth: undefined,
                    })
                  }
                />
              )}
            </section>
          );
        })}
      </div>
      {!isComplete && (
        <div className="row">
          <SampleButton sample={STUDY_SAMPLES.largeClaims}>Open the synthetic sample</SampleButton>
          <span className="muted">{STUDY_SAMPLES.largeClaims.description}.</span>
        </div>
      )}
    </>
  );
}
