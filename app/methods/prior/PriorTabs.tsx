import type { ReactNode } from 'react';
import { priorTable, rateColumn } from '../../../src/exhibits/prior';
import type { TypedPattern } from '../../../src/methods/prior/pattern';
import { PRIOR_SHARERS } from '../../../src/methods/prior/priors';
import { methodOf } from '../../../src/methods/registry';
import { assumptionsOf, optionsOf } from '../../../src/project/project';
import { Button } from '../../controls/Button';
import { NumberField } from '../../controls/fields';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { attempt, changeSegment } from '../../store/edits';
import { useSegment, useWorkspace } from '../../store/workspace';
import { MethodTab } from '../MethodTab';
import { NeedsPremiums } from '../Needs';
import { useOptions } from '../use-options';
import { LossRatios, priorFigures } from './LossRatios';
import { PatternFold } from './PatternFold';
import { PriorSheet, usePremiums } from './PriorSheet';
import { shareOptions, unlessEmpty } from '../shared-options';

type PriorId = (typeof PRIOR_SHARERS)[number];

export const ExpectedLossRatioTab = () => <PriorTab id="expected-loss-ratio" />;

export const BornhuetterFergusonTab = () => <PriorTab id="bornhuetter-ferguson" />;

export function BenktanderTab() {
  const [{ iterations }, set] = useOptions('benktander');
  return (
    <PriorTab id="benktander">
      <NumberField
        label="Iterations"
        width={6}
        value={iterations}
        onCommit={(value) => set('change the iterations', { iterations: value })}
      />
    </PriorTab>
  );
}

const sharePrior = (label: string, { lossRatio, priors }: Record<string, unknown>) =>
  changeSegment(label, (segment, measure) =>
    shareOptions(segment, measure, PRIOR_SHARERS, { lossRatio, priors }),
  );

/** `children` are the method's own fields. */
function PriorTab({ id, children }: { id: PriorId; children?: ReactNode }) {
  const [options] = useOptions(id);
  const premiums = usePremiums();
  const method = methodOf(id);
  const { lossRatio, priors } = options;
  const controls = (
    <div className="fields">
      <NumberField
        label={rateColumn(premiums, 'prior').heading}
        percent={premiums.isPercent}
        placeholder="for all origins"
        width={12}
        value={lossRatio}
        onCommit={(value) =>
          sharePrior('change the prior loss ratio', { lossRatio: value, priors: unlessEmpty(priors) })
        }
      />
      {children}
      {priors.length > 0 && (
        <Button onClick={() => attempt(() => sharePrior('clear priors', { lossRatio }))}>
          Clear priors by origin
        </Button>
      )}
      <CopyPrior id={id} />
      <p className="muted aside">
        Expected loss ratio, Bornhuetter-Ferguson and Benktander share this prior.
      </p>
    </div>
  );
  return (
    <MethodTab
      id={id}
      controls={controls}
      figures={priorFigures}
      below={(answer) => (
        <>
          {!answer && <NeedsPremiums />}
          <div className="columns">
            <PriorSheet options={options} />
            <LossRatios method={method} answer={answer} />
          </div>
          {answer && <ExhibitCard exhibit={priorTable(method, answer.result, answer.context)} />}
          {'pattern' in options && <PatternFold pattern={options.pattern as TypedPattern} />}
        </>
      )}
    >
      {() => null}
    </MethodTab>
  );
}

/** Paid and incurred have one ultimate, so the prior of one usually suits the other. */
function CopyPrior({ id }: { id: PriorId }) {
  const { measure } = useWorkspace().input;
  const other = measure === 'paid' ? 'incurred' : measure === 'incurred' ? 'paid' : measure;
  const own = useSegment((segment) => optionsOf(assumptionsOf(segment, measure), id));
  const theirs = useSegment((segment) => optionsOf(assumptionsOf(segment, other), id));
  const keyOf = ({ lossRatio, priors }: typeof own) => JSON.stringify({ lossRatio, priors });
  if (keyOf(theirs) === '{}' || keyOf(theirs) === keyOf(own)) return null;
  return (
    <Button onClick={() => attempt(() => sharePrior('copy the prior', theirs))}>
      Use the prior of {other}
    </Button>
  );
}
