import { useState } from 'react';
import type { TableExhibit } from '../../src/exhibits/exhibit';
import { TextField } from '../controls/fields';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { onDemand } from '../shell/on-demand';

const SortableClaims = onDemand(() => import('./SortableClaims'));

/** A table with a claim id first on each row, to sort and search. Its CSV always has every row. */
export function ReserveGrid({ exhibit, height = 420 }: { exhibit: TableExhibit; height?: number }) {
  const [search, setSearch] = useState('');
  return (
    <ExhibitCard
      exhibit={exhibit}
      height={height}
      controls={
        <TextField
          bare
          live
          label="Find a claim"
          placeholder="Find a claim"
          width={16}
          value={search}
          onCommit={setSearch}
        />
      }
      view={<SortableClaims table={exhibit} search={search} height={height} />}
    />
  );
}
