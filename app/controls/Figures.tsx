import './figures.css';
import type { ExhibitContext, Format } from '../../src/exhibits/exhibit';
import { decimalsFor, formatValue, inUnits, unitLabel } from '../../src/exhibits/format';
import { useThemed } from '../shell/theme';

export interface Figure {
  label: string;
  /** Null shows a dash. */
  value: number | string | null;
  format?: Format;
  signed?: boolean;
  /** Beside the value. An amount shows its unit there by default. */
  note?: string;
  colour?: string;
}

/** A page's answer. The first figure is the one she came for, and sets the decimals of the amounts. */
export function Figures({ figures, context }: { figures: Figure[]; context: ExhibitContext }) {
  const themed = useThemed();
  const lead = figures[0].value;
  const decimals = typeof lead === 'number' ? decimalsFor(inUnits(lead, 'amount', context)) : undefined;
  return (
    <dl className="figures">
      {figures.map(({ label, value, format = 'amount', signed, note, colour }) => (
        <div key={label} data-figure={label}>
          <dt>{label}</dt>
          <dd>
            <strong style={{ color: colour && themed(colour) }}>
              {formatValue(
                value,
                { format, signed, decimals: format === 'amount' ? decimals : undefined },
                context,
              ) || '–'}
            </strong>
            <span>
              {note ?? (format === 'amount' && typeof value === 'number' ? unitLabel(context) : '')}
            </span>
          </dd>
        </div>
      ))}
    </dl>
  );
}
