import { HINDSIGHT } from '../../../src/backtest/kalman-trials';
import { Message } from '../../controls/Message';

export function HindsightNote({ assumptions }: { assumptions: readonly string[] }) {
  return assumptions.includes(HINDSIGHT) && <Message tone="info">{HINDSIGHT}.</Message>;
}
