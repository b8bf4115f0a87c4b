import './slider.css';
import { useRef, type CSSProperties, type KeyboardEvent } from 'react';
import { formatNumber } from '../../src/exhibits/format';
import { InputError } from '../../src/input-error';
import { indices } from '../../src/numerics/statistics';
import { useStore, type Gesture } from '../store/store';
import { Button } from './Button';
import { NumberField } from './fields';
import { useEarlyDrag } from './use-early-drag';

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
  const gesture = useRef<Gesture>({});
  const position = Math.log10(value);
  const write = (number: number) => formatNumber(number, locale, { maximumSignificantDigits: 6 });
  // Three digits, so that the value on an export can be typed back exactly.
  const moveTo = (decade: number) =>
    onChange(Number((10 ** Math.max(lowest, Math.min(decades, decade))).toPrecision(3)), gesture.current);

  const input = useRef<HTMLInputElement>(null);
  const isDragged = useEarlyDrag(input, (share) => {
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
    <div className="slider" style={{ '--colour': colour } as CSSProperties}>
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
          value={position}
          onPointerDown={() => (gesture.current = {})}
          onKeyDown={onKeyDown}
          onChange={(event) => isDragged.current || moveTo(event.target.valueAsNumber)}
        />
        <div className="slider-ticks" aria-hidden>
          {indices(decades - lowest + 1).map((tick) => (
            <span key={tick}>
              {tick === -lowest ? (
                1
              ) : (
                <>
                  10<sup>{write(tick + lowest)}</sup>
                </>
              )}
            </span>
          ))}
        </div>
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
