import { useCallback } from 'react';
import { CURVE, curveIn, curveWarnings } from '../../src/provisions/imports';
import { flatCurve, rateFault } from '../../src/provisions/curve';
import { InputError } from '../../src/input-error';
import { inPercent } from '../../src/provisions/line';
import { RESERVE_RISK } from '../../src/provisions/rules';
import { LINES_OF_BUSINESS } from '../../src/provisions/schema';
import { unpack, type StoredRecords } from '../../src/records/stored';
import { valuationLabel } from '../../src/triangle/frame';
import { NumberField, type Choices } from '../controls/fields';
import { RecordsButton } from '../import/RecordsButton';
import { useSegment } from '../store/workspace';
import { ChoiceInput, NumberInput } from './fields';
import { setSection, useSection } from './sections';

// The inputs without which there is no bridge. They stand on the summary as well as on their own tabs.

export function HandlingRate({ observed }: { observed?: number }) {
  if (useSection('handling').method === 'in-triangle') return null;
  return (
    <NumberInput
      section="handling"
      field="rate"
      label="Handling rate"
      as="percent"
      otherwise={observed ?? 'none'}
    />
  );
}

/** The date that a new curve is taken to be of, so that the next closing is reminded to replace it. */
export const useCurveDate = () =>
  useSegment(({ frame }) => (frame.dated ? valuationLabel(frame) : undefined));

export function FlatRate() {
  const { points = [] } = useSection('curve');
  const date = useCurveDate();
  const set = (rate: number | undefined) => {
    if (rate === undefined) return setSection('curve', 'remove the discount curve', undefined);
    if (rateFault(rate)) throw new InputError('Type a rate between −100% and 100%.');
    setSection('curve', `discount at a flat ${inPercent(rate)}`, { ...flatCurve(rate), date });
  };
  return (
    <NumberField
      label="Flat discount rate"
      percent
      width={11}
      value={points.length === 1 ? (points[0].rate ?? undefined) : undefined}
      placeholder={points.length > 1 ? 'on the curve' : 'none'}
      onCommit={set}
    />
  );
}

export function ImportCurve() {
  const date = useCurveDate();
  const check = useCallback((stored: StoredRecords) => curveWarnings(unpack(stored), date), [date]);
  return (
    <RecordsButton
      layout={CURVE}
      example={
        'term,rate\n1,2.5%\n2,2.6%\n\nOr EIOPA’s workbook as it comes: Euro is read unless you choose another column.'
      }
      check={check}
      onRecords={(stored) =>
        setSection('curve', `import the discount curve from ${stored.file}`, {
          date,
          ...curveIn(unpack(stored)),
        })
      }
    >
      Import a curve
    </RecordsButton>
  );
}

const LINES: Choices<string> = [
  ['', 'Not chosen'],
  ...LINES_OF_BUSINESS.map(
    (line) => [line, `${RESERVE_RISK[line].name}, σ ${inPercent(RESERVE_RISK[line].deviation)}`] as const,
  ),
];

export function LineOfBusiness() {
  const { deviation } = useSection('riskMargin');
  const hint = deviation === undefined ? undefined : `The typed σ of ${inPercent(deviation)} applies instead`;
  return (
    <ChoiceInput section="riskMargin" field="line" label="Line of business" choices={LINES} hint={hint} />
  );
}
