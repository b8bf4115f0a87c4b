import type { ComponentType } from 'react';
import { amountWriter } from '../../../src/exhibits/format';
import { NOT_COMPUTED } from '../../../src/exhibits/provisions/about';
import { ITEM_NAMES } from '../../../src/provisions/summary';
import { Figures } from '../../controls/Figures';
import { useRoute } from '../../shell/route';
import type { Board } from '../board';
import { figureOf, linkOf } from '../parts';
import { AnnuitiesLine } from './AnnuitiesLine';
import { CapitalisationLine, LiquidityLine } from './asset-lines';
import { EqualisationLine } from './EqualisationLine';
import { UnearnedLine, UnexpiredLine } from './premium-lines';
import { PrudenceLine } from './PrudenceLine';
import { ContinuedCoverLine, FundLine, IncreasingRiskLine } from './scheme-lines';

const VIEWS = {
  prudence: PrudenceLine,
  unearned: UnearnedLine,
  unexpired: UnexpiredLine,
  annuities: AnnuitiesLine,
  equalisation: EqualisationLine,
  fund: FundLine,
  continuedCover: ContinuedCoverLine,
  increasingRisk: IncreasingRiskLine,
  liquidity: LiquidityLine,
  capitalisation: CapitalisationLine,
} satisfies Record<string, ComponentType<Board>>;

const ITEMS = Object.keys(VIEWS) as (keyof typeof VIEWS)[];

export function LinesTab(board: Board) {
  const { lines, context } = board;
  const wanted = useRoute()[2];
  const current = ITEMS.find((item) => item === wanted) ?? ITEMS[0];
  const View = VIEWS[current];
  const amountOf = (item: typeof current) => lines[item]?.value?.amount;
  const write = amountWriter(Math.max(...ITEMS.map((item) => Math.abs(amountOf(item) ?? 0))), context);
  return (
    <div className="provision-lines">
      <nav className="card" aria-label="Other lines">
        {ITEMS.map((item) => (
          <a key={item} href={linkOf(item)} aria-current={item === current ? 'page' : undefined}>
            {ITEM_NAMES[item]}
            <span className={lines[item]?.error ? 'failed' : 'muted'}>
              {write(amountOf(item) ?? null) || NOT_COMPUTED}
            </span>
          </a>
        ))}
      </nav>
      <div className="stack">
        <Figures context={context} figures={[figureOf(ITEM_NAMES[current], amountOf(current))]} />
        <View {...board} />
      </div>
    </div>
  );
}
