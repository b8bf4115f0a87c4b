import { INDEX_LAYOUT, indexFrom, indexWarnings } from '../../src/inflation/price-index';
import { freeName } from '../../src/project/project';
import { unpack, type StoredRecords } from '../../src/records/stored';
import { STUDY_SAMPLES } from '../../src/samples/studies';
import { RecordsButton } from '../import/RecordsButton';
import { SampleButton } from '../projects/SampleButton';
import { changeProject } from '../store/edits';

const check = (records: StoredRecords) => indexWarnings(indexFrom(unpack(records)));

function add(records: StoredRecords): void {
  const index = indexFrom(unpack(records));
  changeProject(`import the price index of ${records.file}`, (project) => {
    const others = project.priceIndices ?? [];
    const name = freeName(index.name, new Set(others.map((other) => other.name)));
    return { ...project, priceIndices: [...others, { ...index, name }] };
  });
}

export function IndexImport({ look }: { look?: 'primary' }) {
  return (
    <RecordsButton
      look={look}
      layout={INDEX_LAYOUT}
      example={'Period,BT01\n2023-11,130.3\n2023-12,130.6\n2024-01,130.8'}
      check={check}
      onRecords={add}
    >
      Import a price index
    </RecordsButton>
  );
}

/** For a view that cannot do without one. */
export function NoIndex({ children }: { children: string }) {
  return (
    <div className="card stack">
      <p>
        {children} A file needs a period and a level on each line, by month, quarter or year, from the
        triangle’s first origin to its valuation date.
      </p>
      <div className="row">
        <IndexImport look="primary" />
        <SampleButton sample={STUDY_SAMPLES.inflation}>Open the inflation sample</SampleButton>
      </div>
    </div>
  );
}
