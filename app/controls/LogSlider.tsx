import './slider.css';
import { memo, useLayoutEffect, useRef, type CSSProperties, type KeyboardEvent } from 'react';
import { formatNumber } from '../../src/exhibits/format';
import { InputError } from '../../src/input-error';
import { indices } from '../../src/numerics/statistics';
import { useThemed } from '../shell/theme';
import { useStore, type Gesture } from '../store/store';
import { Button } from './Button';
import { NumberField } from './fields';
import { useMouseDrag } from './use-mouse-drag';

interface Props {
  label: string;
  value: number;
  /** It runs from 10 to the minus this to 10 to the this. */
  decades: number;
  /** The decade at the left end, where the scale is not centred on 1. */
  lowest?: number;
  /** What Reset returns to. */
  home?: number;
  /** What each end means. */
  ends: [string, string];
  colour: string;
  /** One drag, or one held key, is one gesture. */
  onChange: (value: number, gesture?: Gesture) => void;
}

/** In a decade. */
const STEPS = 50;

const KEY_DECADES: Record<string, number> = {
  ArrowRight: 0.1,
  ArrowUp: 0.1,
  ArrowLeft: -0.1,
  ArrowDown: -0.1,
  PageUp: 1,
  PageDown: -1,
};

/** A factor on a logarithmic scale, set by mouse, by keyboard or by typing. */
export function LogSlider({
  label,
  value,
  decades,
  lowest = -decades,
  home = 1,
  ends,
  colour,
  onChange,
}: Props) {
  const locale = useStore((state) => state.project.units.locale);
  const themed = useThemed();
  const gesture = useRef<Gesture>({});
  const position = Math.log10(value);
  const write = (number: number) => formatNumber(number, locale, { maximumSignificantDigits: 6 });
  // Three digits, so that the value on an export can be typed back exactly.
  const moveTo = (decade: number) =>
    onChange(Number((10 ** Math.max(lowest, Math.min(decades, decade))).toPrecision(3)), gesture.current);

  const input = useRef<HTMLInputElement>(null);
  // React would write the input's type, name and default again with every value.
  useLayoutEffect(() => {
    input.current!.value = String(position);
  }, [position]);
  useMouseDrag(input, (share) => {
    const decade = Math.round((lowest + share * (decades - lowest)) * STEPS) / STEPS;
    if (Math.abs(decade - position) > 0.5 / STEPS) moveTo(decade);
  });

  const onKeyDown = (event: KeyboardEvent) => {
    if (!event.repeat) gesture.current = {};
    if (!(event.key in KEY_DECADES)) return;
    event.preventDefault();
    moveTo(Math.round(STEPS * (position + KEY_DECADES[event.key])) / STEPS);
  };
  const onTyped = (typed = home) => {
    if (!(Math.log10(typed) >= lowest && Math.log10(typed) <= decades))
      throw new InputError(`Type a number from ${write(10 ** lowest)} to ${write(10 ** decades)}.`);
    onChange(typed);
  };
  return (
    <div className="slider" style={{ '--colour': themed(colour) } as CSSProperties}>
      <NumberField label={label} value={value} onCommit={onTyped} />
      <div className="slider-scale">
        <div className="slider-ends">
          <span>← {ends[0]}</span>
          <span>{ends[1]} →</span>
        </div>
        <input
          ref={input}
          type="range"
          aria-label={`${label} slider`}
          aria-valuetext={write(value)}
          min={lowest}
          max={decades}
          step={1 / STEPS}
          onPointerDownCapture={() => (gesture.current = {})}
          onKeyDown={onKeyDown}
          onChange={(event) => moveTo(event.target.valueAsNumber)}
        />
        <Ticks lowest={lowest} highest={decades} />
      </div>
      <Button
        look="quiet"
        title={`Set the ${label} back to ${write(home)}`}
        disabled={value === home}
        onClick={() => onChange(home)}
      >
        Reset
      </Button>
    </div>
  );
}

const Ticks = memo(function Ticks({ lowest, highest }: { lowest: number; highest: number }) {
  return (
    <div className="slider-ticks" aria-hidden>
      {indices(highest - lowest + 1).map((tick) => (
        <span key={tick}>
          {tick === -lowest ? (
            1
          ) : (
            <>
              10<sup>{formatNumber(tick + lowest, 'en-GB', {})}</sup>
            </>
          )}
        </span>
      ))}
    </div>
  );
});
