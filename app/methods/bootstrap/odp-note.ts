import type { Context } from '../../../src/exhibits/exhibit';
import { formatValue } from '../../../src/exhibits/format';
import type { BootstrapDetail } from '../../../src/methods/bootstrap/bootstrap';
import { countOf } from '../../../src/phrases';

export function odpNote({ dispersion, redrawn }: BootstrapDetail, context: Context): string {
  return `The dispersion φ is ${formatValue(dispersion, { format: 'number' }, context)}. A resampled triangle with no positive volume at some age is redrawn; ${countOf(redrawn, 'was', 'were')}.`;
}
