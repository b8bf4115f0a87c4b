import { useMemo } from 'react';
import type { Context } from '../../src/exhibits/exhibit';
import { fanChart } from '../../src/exhibits/inflation/prices';
import type { Fan } from '../../src/inflation/fan';
import { layerAssumptions } from '../../src/inflation/notes';
import type { Money } from '../../src/inflation/paths';
import type { Control } from '../../workers/workers';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import type { LayersProps } from './layers';
import { settle } from './settle';

type Props = Omit<LayersProps, 'onChange' | 'frame'> & { context: Context };

type Request = Props & { money: Money };

async function spread({ value, years, money }: Request, { signal }: Control): Promise<Fan> {
  await settle(signal);
  return workers.pooled('inflation', signal).fanOf(value, years, money);
}

const draw = (fan: Fan, { value, money, firstYear, context }: Request) => (
  <ExhibitCard exhibit={fanChart(fan, firstYear, layerAssumptions(value, money), context)} height={190} />
);

/** The future rates that the layers come to, with the spread of the scenarios. */
export function FanCard({ value, years, firstYear, money = 'nominal', context }: Props) {
  const request = useMemo(
    (): Request => ({ value, years, firstYear, money, context }),
    [value, years, firstYear, money, context],
  );
  const work = useWork(request, spread);
  return <Outcome work={work}>{draw}</Outcome>;
}
