import type { Counting } from '../../src/inflation/counting';
import type { InflationSettings, Layers } from '../../src/inflation/schema';
import { Button } from '../controls/Button';
import { Message } from '../controls/Message';
import { changeInflation } from './use-inflation';

const HEADLINES: Record<Counting['verdict'], string> = {
  once: 'Ordinary inflation is counted once.',
  twice: 'Ordinary inflation is counted twice.',
  'left out': 'Ordinary inflation is left out.',
};

/** Says where ordinary inflation enters the reserve, and offers the change that counts it once. */
export function CountingNote({ counting, settings }: { counting: Counting; settings: InflationSettings }) {
  const { verdict, past, explanation } = counting;
  const { layers } = settings;
  const [remedy, changes]: [string, Partial<Layers>] =
    verdict === 'twice'
      ? ['Apply only the excess', { mode: 'excess', embedded: past && Math.round(1e4 * past) / 1e4 }]
      : layers.base === 'none'
        ? ['Add a base', { base: 'fixed', mode: undefined }]
        : ['Apply the base as given', { mode: undefined }];
  return (
    <Message tone={verdict === 'once' ? 'info' : 'warning'}>
      <p>
        <strong>{HEADLINES[verdict]}</strong> {explanation}
      </p>
      {verdict !== 'once' && (
        <p>
          <Button
            onClick={() => changeInflation(remedy.toLowerCase(), { layers: { ...layers, ...changes } })}
          >
            {remedy}
          </Button>
        </p>
      )}
    </Message>
  );
}
