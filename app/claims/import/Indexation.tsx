import { INDEX_LAYOUT, indexIn } from '../../../src/claims/portfolio/indexation';
import type { Scope } from '../../../src/claims/study';
import { figure } from '../../../src/phrases';
import { unpack, type StoredRecords } from '../../../src/records/stored';
import { Button } from '../../controls/Button';
import { NumberField } from '../../controls/fields';
import { RecordsButton } from '../../import/RecordsButton';
import { changeScope } from '../use-claims';

const check = (records: StoredRecords) => void indexIn(unpack(records));

export function Indexation({ scope: { index = [], indexRate } }: { scope: Scope }) {
  return (
    <>
      <div className="fields">
        <NumberField
          label="Yearly inflation"
          percent
          placeholder="None"
          disabled={index.length > 0}
          value={indexRate}
          onCommit={(rate) =>
            changeScope(`index large claims at ${figure(100 * (rate ?? 0))}% a year`, { indexRate: rate })
          }
        />
        <RecordsButton
          layout={INDEX_LAYOUT}
          example={'year,index\n2018,100\n2019,103.2'}
          check={check}
          onRecords={(records) =>
            changeScope(`index large claims by ${records.file}`, {
              index: indexIn(unpack(records)),
              indexRate: undefined,
            })
          }
        >
          {index.length > 0 ? 'Replace the index' : 'Import an index'}
        </RecordsButton>
        {index.length > 0 && (
          <Button onClick={() => changeScope('remove the index of large claims', { index: undefined })}>
            Remove the index
          </Button>
        )}
        <p className="aside muted">
          Payments and reserves are restated to the prices of the valuation year before the threshold test.
          Reserves are then in those prices, with no future inflation.
        </p>
      </div>
      {index.length > 0 && (
        <p className="muted">{index.map(({ year, value }) => `${year}: ${figure(value)}`).join(' · ')}</p>
      )}
    </>
  );
}
