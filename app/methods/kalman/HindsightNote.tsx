import { HINDSIGHT, hasHindsight } from '../../../src/backtest/kalman-trials';
import type { KalmanOptions } from '../../../src/kalman/options';
import { Message } from '../../controls/Message';

export function HindsightNote({ options }: { options: KalmanOptions }) {
  return hasHindsight(options) && <Message tone="info">{HINDSIGHT}.</Message>;
}
