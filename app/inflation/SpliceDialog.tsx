import { useState } from 'react';
import { linkCoefficient, spanOf, splice } from '../../src/inflation/price-index';
import type { PriceIndex } from '../../src/inflation/schema';
import { replaceIndices } from '../../src/project/inflation';
import { InputError } from '../../src/input-error';
import { figure } from '../../src/phrases';
import { Dialog } from '../controls/Dialog';
import { NumberField, SelectField } from '../controls/fields';
import { changeProject } from '../store/edits';

/** Joins two bases of an index into one, which replaces them. */
export function SpliceDialog({ all, onClose }: { all: PriceIndex[]; onClose: () => void }) {
  const [byStart] = useState(() => all.toSorted((a, b) => a.start - b.start));
  const [first, setFirst] = useState(0);
  const [second, setSecond] = useState(1);
  const [typed, setTyped] = useState<number>();
  const [earlier, later] = [byStart[first], byStart[second]];
  const overlap = linkCoefficient(earlier, later);
  const choices = byStart.map((index, at) => [at, `${index.name}, ${spanOf(index)}`] as const);
  const run = () => {
    if (earlier.start >= later.start)
      throw new InputError('Choose two bases, of which the earlier one starts first.');
    const coefficient = typed ?? overlap;
    if (coefficient === undefined)
      throw new InputError('The two have no period in common, so type the link coefficient.');
    const spliced = splice(earlier, later, coefficient);
    changeProject(`splice ${earlier.name} and ${later.name}`, (project) =>
      replaceIndices(project, [earlier.name, later.name], spliced),
    );
  };
  return (
    <Dialog title="Splice two bases" onClose={onClose} action={{ label: 'Splice', run }}>
      <SelectField label="Earlier base" value={first} choices={choices} onChange={setFirst} />
      <SelectField label="Later base" value={second} choices={choices} onChange={setSecond} />
      <NumberField
        label="Link coefficient"
        hint="The earlier base divided by the later one. By default, their ratio where the later one starts."
        width={12}
        placeholder={overlap === undefined ? '' : figure(overlap)}
        value={typed}
        onCommit={setTyped}
      />
    </Dialog>
  );
}
