import { confirmed, datingWarnings, withoutPastYears } from '../../src/inflation/dating';
import { Button } from '../controls/Button';
import { Message } from '../controls/Message';
import type { LayersProps } from './layers';

/**
 * Rates that were set at another valuation date, until she has moved, changed or accepted them. It belongs below the
 * overlay, whose bars would otherwise jump under the pointer when a drag makes it go.
 */
export function DatingNote({ value, onChange, frame }: LayersProps) {
  const warnings = datingWarnings(value, frame);
  if (warnings.length === 0) return null;
  const shortened = withoutPastYears(value, frame);
  return (
    <Message tone="warning">
      {warnings.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
      <p className="row">
        {shortened && (
          <Button onClick={() => onChange('put the overlay back on its calendar years', shortened)}>
            Put the overlay back on its years
          </Button>
        )}
        <Button onClick={() => onChange('accept the rates for this valuation date', confirmed(value, frame))}>
          Accept as shown
        </Button>
      </p>
    </Message>
  );
}

/** The warnings that the note does not show already. */
export function besideDating(warnings: readonly string[], ...layers: Parameters<typeof datingWarnings>) {
  const shown = datingWarnings(...layers);
  return warnings.filter((warning) => !shown.includes(warning));
}
