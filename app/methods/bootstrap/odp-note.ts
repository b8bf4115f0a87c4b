import type { Context } from '../../../src/exhibits/exhibit';
import { formatValue } from '../../../src/exhibits/format';
import type { BootstrapDetail } from '../../../src/methods/bootstrap/bootstrap';
import { countOf } from '../../../src/phrases';

export function odpNote({ dispersion, redrawn }: BootstrapDetail, context: Context): string {
  const phi = `The dispersion φ is ${formatValue(dispersion, { format: 'number' }, context)}.`;
  if (redrawn === 0) return phi;
  return `${phi} ${countOf(redrawn, 'resampled triangle')} had no positive volume at some age and had to be redrawn.`;
}
