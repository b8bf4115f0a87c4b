import { useState } from 'react';
import { listOf } from '../../src/phrases';
import { symbolFor } from '../../src/formula/symbol';
import type { Formula } from '../../src/project/schema';
import { addTriangle, setFormula } from '../../src/project/segments';
import type { Kind } from '../../src/triangle/triangle';
import { Dialog } from '../controls/Dialog';
import { SelectField, TextField } from '../controls/fields';
import { NameDialog } from '../controls/NameDialog';
import { changeSegment } from '../store/edits';
import { show } from '../store/store';
import { useSegment, useWorkspace } from '../store/workspace';

interface Props {
  onClose: () => void;
}

function KindField({ kind, onChange }: { kind: Kind; onChange: (kind: Kind) => void }) {
  return (
    <SelectField
      label="It holds"
      value={kind}
      choices={[
        ['amount', 'Amounts'],
        ['count', 'Claim counts'],
        ['ratio', 'Ratios or averages'],
      ]}
      onChange={onChange}
    />
  );
}

export function NewTriangleDialog({ onClose }: Props) {
  const [kind, setKind] = useState<Kind>('amount');
  const add = (name: string) => {
    changeSegment(`add ${name}`, (segment) =>
      addTriangle(segment, name, name.toLowerCase() === 'count' ? 'count' : kind),
    );
    show({ measure: name.toLowerCase() });
  };
  return (
    <NameDialog
      title="New empty triangle"
      action="Add"
      hint="Methods look for paid, incurred, case, count and recoveries by those names."
      onName={add}
      onClose={onClose}
    >
      <KindField kind={kind} onChange={setKind} />
    </NameDialog>
  );
}

type Definition = Omit<Formula, 'measure'>;

function FormulaFields({ value, onChange }: { value: Definition; onChange: (value: Definition) => void }) {
  const { triangles, series } = useWorkspace().input.data;
  const symbols = [...triangles.map(({ measure }) => measure), ...series.map(({ name }) => name)].map(
    symbolFor,
  );
  const hint = `Cell by cell, on cumulative amounts, from ${listOf(symbols, 12)}. It follows every later edit.`;
  return (
    <>
      <TextField
        label="Formula"
        placeholder="paid + case"
        hint={hint}
        value={value.formula}
        onCommit={(formula) => onChange({ ...value, formula })}
      />
      <KindField kind={value.kind} onChange={(kind) => onChange({ ...value, kind })} />
    </>
  );
}

export function NewFormulaDialog({ onClose }: Props) {
  const [definition, setDefinition] = useState<Definition>({ formula: '', kind: 'amount' });
  const add = (measure: string) => {
    changeSegment(`add ${measure}`, (segment) => setFormula(segment, { measure, ...definition }));
    show({ measure: measure.toLowerCase() });
  };
  return (
    <NameDialog title="New triangle from a formula" action="Add" onName={add} onClose={onClose}>
      <FormulaFields value={definition} onChange={setDefinition} />
    </NameDialog>
  );
}

export function EditFormulaDialog({ onClose }: Props) {
  const { measure } = useWorkspace().input;
  const [definition, setDefinition] = useState<Definition>(
    useSegment((segment) => segment.formulas.find((each) => each.measure === measure)!),
  );
  const run = () =>
    changeSegment('change the formula', (segment) =>
      setFormula(segment, { ...definition, measure }, measure),
    );
  return (
    <Dialog title={`The formula for ${measure}`} onClose={onClose} action={{ label: 'Apply', run }}>
      <FormulaFields value={definition} onChange={setDefinition} />
    </Dialog>
  );
}
