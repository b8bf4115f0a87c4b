import './layers.css';
import { Plus } from 'lucide-react';
import { useRef, useState, type ClipboardEvent, type KeyboardEvent, type PointerEvent } from 'react';
import { formatNumber } from '../../src/exhibits/format';
import { futureYearLabel } from '../../src/exhibits/inflation/prices';
import { percentage } from '../../src/inflation/notes';
import { MOST_OVERLAY_YEARS } from '../../src/inflation/schema';
import { InputError } from '../../src/input-error';
import { indices } from '../../src/numerics/statistics';
import { Button } from '../controls/Button';
import { NumberField } from '../controls/fields';
import { inPercent, readerFor } from '../controls/typed-numbers';
import { attempt } from '../store/edits';
import { useStore, type Gesture } from '../store/store';
import { checkedRate, type LayersProps } from './layers';

const YEARS_AT_FIRST = 8;

/** Dragging and the arrow keys move by tenths of a point. */
const STEPS = 1000;
const KEY_STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
};

interface Scale {
  low: number;
  high: number;
}

/** From −2% to 6%, or in whole points to cover the rates. */
function scaleOf(rates: readonly number[]): Scale {
  return {
    low: Math.min(-2, Math.floor(100 * Math.min(...rates) + 1e-9)) / 100,
    high: Math.max(6, Math.ceil(100 * Math.max(...rates) - 1e-9)) / 100,
  };
}

/** Excess inflation by future year, as bars to drag and fields to type or paste into. */
export function OverlayEditor({ value, onChange, years, firstYear }: LayersProps) {
  const locale = useStore((state) => state.project.units.locale);
  const [wanted, setWanted] = useState(YEARS_AT_FIRST);
  // The scale is held during a drag, so that a bar stays under the pointer.
  const [drag, setDrag] = useState<Scale>();
  const gesture = useRef<Gesture>({});
  const { overlay, flat } = value;
  const count = Math.max(overlay.length, Math.min(years, wanted), 1);
  const scale = drag ?? scaleOf(overlay);
  const heightOf = (rate: number) => `${(100 * (rate - scale.low)) / (scale.high - scale.low)}%`;
  const write = (rate: number) => formatNumber(rate, locale, { style: 'percent', maximumFractionDigits: 3 });

  const withRates = (first: number, rates: readonly number[]) => {
    const all = indices(Math.max(overlay.length, first + rates.length)).map(
      (at) => rates[at - first] ?? overlay[at] ?? 0,
    );
    return { ...value, overlay: all.slice(0, all.findLastIndex((rate) => rate !== 0) + 1) };
  };
  const set = (year: number, rate: number, during?: Gesture) => {
    if (rate === (overlay[year] ?? 0)) return;
    onChange(
      `set the overlay for year ${year + 1} to ${percentage(rate)}`,
      withRates(year, [checkedRate(rate)]),
      during,
    );
  };
  const onPointer = (year: number, { currentTarget, clientY }: PointerEvent) => {
    const { bottom, height } = currentTarget.getBoundingClientRect();
    const share = Math.max(0, Math.min(1, (bottom - clientY) / height));
    const rate = Math.round(STEPS * (scale.low + share * (scale.high - scale.low))) / STEPS + 0;
    attempt(() => set(year, rate, gesture.current));
  };
  const onKeyDown = (year: number, event: KeyboardEvent) => {
    if (!event.repeat) gesture.current = {};
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    const rate = (Math.round(STEPS * (overlay[year] ?? 0)) + KEY_STEPS[event.key]) / STEPS;
    attempt(() => set(year, rate, gesture.current));
  };
  const onPaste = (year: number, event: ClipboardEvent) => {
    const texts = event.clipboardData
      .getData('text')
      .trimEnd()
      .split(/\r?\n|\t/);
    if (texts.length < 2) return;
    event.preventDefault();
    attempt(() => {
      if (year + texts.length > MOST_OVERLAY_YEARS)
        throw new InputError(`An overlay covers at most ${MOST_OVERLAY_YEARS} years.`);
      onChange('paste the overlay', withRates(year, ratesIn(texts, readerFor(texts, locale))));
    });
  };

  return (
    <div className="overlay-editor">
      <div className="row">
        <h2>Overlay</h2>
        <span className="muted">Extra inflation by year: drag a bar, type or paste</span>
        <span className="push" />
        {count < Math.min(years, MOST_OVERLAY_YEARS) && (
          <Button look="quiet" icon={Plus} title="Show another year" onClick={() => setWanted(count + 1)} />
        )}
        <Button
          look="quiet"
          disabled={overlay.length === 0 && flat === 0}
          onClick={() => onChange('clear the overlay', { ...value, overlay: [], flat: 0 })}
        >
          Clear
        </Button>
      </div>
      <div className="overlay-years">
        <div className="overlay-flat">
          <div className="overlay-scale" aria-hidden>
            {[scale.high, 0, scale.low].map((rate) => (
              <span key={rate} style={{ bottom: heightOf(rate) }}>
                {write(rate)}
              </span>
            ))}
          </div>
          <NumberField
            label="Every year"
            percent
            width={6}
            placeholder="0%"
            value={flat || undefined}
            onCommit={(rate = 0) =>
              onChange(`set the overlay for every year to ${percentage(rate)}`, {
                ...value,
                flat: checkedRate(rate),
              })
            }
          />
        </div>
        {indices(count).map((year) => {
          const rate = overlay[year] ?? 0;
          const label = futureYearLabel(year, firstYear);
          return (
            <div key={year} className="overlay-year" onPaste={(event) => onPaste(year, event)}>
              <div
                className="overlay-track"
                role="slider"
                tabIndex={0}
                aria-label={`Overlay in ${label}`}
                aria-orientation="vertical"
                aria-valuemin={100 * scale.low}
                aria-valuemax={100 * scale.high}
                aria-valuenow={Number((100 * rate).toPrecision(12))}
                aria-valuetext={write(rate)}
                onPointerDown={(event) => {
                  if (event.button !== 0) return;
                  gesture.current = {};
                  event.currentTarget.setPointerCapture(event.pointerId);
                  setDrag(scale);
                  onPointer(year, event);
                }}
                onPointerMove={(event) =>
                  event.currentTarget.hasPointerCapture(event.pointerId) && onPointer(year, event)
                }
                onLostPointerCapture={() => setDrag(undefined)}
                onKeyDown={(event) => onKeyDown(year, event)}
              >
                <i className="zero" style={{ bottom: heightOf(0) }} />
                <i
                  className="bar"
                  style={{
                    bottom: heightOf(Math.min(0, rate)),
                    height: heightOf(scale.low + Math.abs(rate)),
                  }}
                />
                <i className="thumb" style={{ bottom: heightOf(rate) }} />
              </div>
              <NumberField
                label={label}
                percent
                width={0}
                placeholder="0%"
                value={rate || undefined}
                onCommit={(typed = 0) => set(year, typed)}
              />
            </div>
          );
        })}
      </div>
    </div>
  );
}

/** Bare numbers that are all this small may be fractions or percentages. */
const SMALLEST_SURE_PERCENT = 0.002;

function ratesIn(texts: readonly string[], read: ReturnType<typeof readerFor>): number[] {
  const rates = texts.map((text, at) => {
    const rate = read(inPercent(text));
    if (rate === undefined) throw new InputError(`Pasted cell ${at + 1}, “${text}”, is not a rate.`);
    return checkedRate(rate ?? 0);
  });
  const largest = Math.max(...rates.map(Math.abs));
  if (largest > 0 && largest < SMALLEST_SURE_PERCENT && !texts.some((text) => text.includes('%')))
    throw new InputError('These may be fractions or very small percentages. Copy them with their % signs.');
  return rates;
}
