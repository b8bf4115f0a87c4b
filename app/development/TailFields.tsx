import {
  changeCurve,
  LATEST_ULTIMATE_AGE,
  type Curve,
  type DevelopmentChoices,
} from '../../src/development/choices';
import { CURVES, fitsOf, SHAPES } from '../../src/development/curves';
import { tailFactor } from '../../src/development/development';
import { curveOf, ultimateAgeOf } from '../../src/development/tail';
import type { TailReview } from '../../src/development/tail-review';
import { InputError } from '../../src/input-error';
import { indices } from '../../src/numerics/statistics';
import { capitalised } from '../../src/phrases';
import { ageLabel, ageUnit, stepLabel, type Frame } from '../../src/triangle/frame';
import { NumberField, Segmented, SelectField, TextField } from '../controls/fields';
import { plainNumber, readerFor } from '../controls/typed-numbers';
import { useWorkspace } from '../store/workspace';
import { changeChoices } from './change-choices';

const NONE = -1;

const change = (label: string, changes: Partial<DevelopmentChoices>) =>
  changeChoices(label, (choices) => ({ ...choices, ...changes }));

const stepChoices = (frame: Frame, ages: number[]) =>
  ages.map((age) => [age, stepLabel(frame, age)] as const);

export function TailFields({ review }: { review: TailReview }) {
  const { input } = useWorkspace();
  const { tail, tailReason = '' } = input.choices;
  const { frame } = review;
  const factor = tailFactor(review.tail);
  // A typed tail starts from the present one, to be rounded or adjusted.
  const sources = {
    none: undefined,
    typed: Number(factor.toFixed(6)) || 1,
    curve: 'curve',
    benchmark: 'benchmark',
  } as const;
  return (
    <div className="card tail-fields">
      <div className="fields">
        <Segmented
          label="Tail"
          value={typeof tail === 'number' ? 'typed' : (tail ?? 'none')}
          choices={[
            ['none', 'No tail'],
            ['curve', 'Fitted curve'],
            ['typed', 'Typed'],
            ['benchmark', 'Benchmark'],
          ]}
          onChange={(source) => change('change the tail', { tail: sources[source] })}
        />
        {typeof tail === 'number' && <NumberField label="Typed tail" value={tail} onCommit={typeTail} />}
        {tail === 'benchmark' && <BenchmarkFields frame={frame} />}
        <div className="wide">
          <TextField
            label="Reason"
            placeholder="Printed on every export"
            value={tailReason}
            onCommit={(text) => change('give a reason', { tailReason: text.trim() || undefined })}
          />
        </div>
      </div>
      <CurveFields frame={frame} curve={curveOf(input.choices)} />
    </div>
  );
}

function typeTail(tail: number | undefined): void {
  if (tail === undefined || tail <= 0) throw new InputError('Type a positive factor, such as 1.05.');
  change('type the tail', { tail });
}

function CurveFields({ frame, curve }: { frame: Frame; curve: Curve }) {
  const set = (label: string, changes: Partial<Curve>) =>
    changeChoices(label, (choices) => changeCurve(choices, changes));
  const last = frame.ages - 2;
  const { firstAge = 0, lastAge = last, smoothFrom = NONE } = curve;
  // An age that an earlier valuation date has cut off stays on offer while it is chosen.
  const ages = stepChoices(frame, indices(Math.max(last, firstAge, lastAge, smoothFrom) + 1));

  const labelOf = (age: number) => Number(ageLabel(frame, age));
  const typeUltimateAge = (typed: number | undefined) => {
    const step = labelOf(1) - labelOf(0);
    const age = typed === undefined ? undefined : (typed - labelOf(0)) / step;
    if (age !== undefined && !(Number.isInteger(age) && age >= frame.ages && age <= LATEST_ULTIMATE_AGE)) {
      throw new InputError(
        `Type an age from ${labelOf(frame.ages)} to ${labelOf(LATEST_ULTIMATE_AGE)}, in steps of ${step}.`,
      );
    }
    set('change the ultimate age', { ultimateAge: age });
  };
  return (
    <div className="fields">
      <SelectField
        label="Curve"
        value={curve.shape}
        choices={SHAPES.map((shape) => [shape, CURVES[shape].name])}
        onChange={(shape) => set('change the curve', { shape })}
      />
      <SelectField
        label="Fit"
        value={curve.fit}
        choices={fitsOf(curve.shape).map((fit) => [fit, capitalised(fit)])}
        onChange={(fit) => set('change the fit', { fit })}
      />
      <SelectField
        label="Fit from"
        value={firstAge}
        choices={ages.slice(0, Math.max(firstAge, lastAge) + 1)}
        onChange={(age) => set('change the ages to fit', { firstAge: age || undefined })}
      />
      <SelectField
        label="Fit to"
        value={lastAge}
        choices={ages.slice(Math.min(firstAge, lastAge))}
        onChange={(age) => set('change the ages to fit', { lastAge: age === last ? undefined : age })}
      />
      <NumberField
        label={`Ultimate age (${ageUnit(frame)})`}
        placeholder={ageLabel(frame, ultimateAgeOf(frame, { ...curve, ultimateAge: undefined }))}
        value={curve.ultimateAge === undefined ? undefined : labelOf(curve.ultimateAge)}
        onCommit={typeUltimateAge}
      />
      <SelectField
        label="Smooth factors from"
        value={smoothFrom}
        choices={[[NONE, 'No smoothing'], ...ages]}
        onChange={(age) => set('change the smoothing', { smoothFrom: age === NONE ? undefined : age })}
      />
    </div>
  );
}

function BenchmarkFields({ frame }: { frame: Frame }) {
  const { input, context } = useWorkspace();
  const { locale } = context.units;
  const benchmark = input.choices.benchmark ?? { firstAge: frame.ages - 1, factors: [] };
  const typeFactors = (text: string) => {
    const words = text.split(/,?\s+|;/).filter(Boolean);
    if (words.length > LATEST_ULTIMATE_AGE)
      throw new InputError(`Give at most ${LATEST_ULTIMATE_AGE} factors.`);
    const read = readerFor(words, locale);
    const factors = words.map((word) => {
      const factor = read(word);
      if (typeof factor === 'number' && factor > 0) return factor;
      throw new InputError(`"${word}" is not a positive factor. Separate the factors with spaces.`);
    });
    change('type the benchmark', { benchmark: { ...benchmark, factors } });
  };
  return (
    <>
      <SelectField
        label="Its first factor is"
        value={benchmark.firstAge}
        choices={stepChoices(frame, indices(Math.max(frame.ages, benchmark.firstAge + 1)))}
        onChange={(firstAge) => change('move the benchmark', { benchmark: { ...benchmark, firstAge } })}
      />
      <div className="wide">
        <TextField
          label="Benchmark’s age-to-age factors"
          placeholder="Paste a row or a column"
          value={benchmark.factors.map((factor) => plainNumber(factor, locale)).join(' ')}
          onCommit={typeFactors}
        />
      </div>
    </>
  );
}
