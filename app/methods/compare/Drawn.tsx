import {
  BY_ORIGIN,
  comparisonBars,
  comparisonByOrigin,
  comparisonLines,
  isVague,
  type ByOrigin,
} from '../../../src/exhibits/comparison';
import type { Premiums } from '../../../src/methods/prior/premiums';
import { METHOD_IDS, methodOf, type MethodId } from '../../../src/methods/registry';
import { countOf } from '../../../src/phrases';
import { Button } from '../../controls/Button';
import { Checklist } from '../../controls/Checklist';
import { SelectField } from '../../controls/fields';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { saveView, useSavedView } from '../../store/saved-views';
import { comparedIn, type Comparison } from './use-comparison';

/** Methods that differ in kind. The charts draw the first few that apply and are not vague, until she chooses. */
const VARIED: MethodId[] = [
  'chain-ladder',
  'bootstrap',
  'kalman',
  'bornhuetter-ferguson',
  'cape-cod',
  'munich',
  'glm-gamma',
  'mack',
  'expected-loss-ratio',
];
const DRAWN_BY_DEFAULT = 5;

const choose = (methodsDrawn?: string[]) => saveView('choose the methods drawn', { methodsDrawn });

/** The methods that she has ticked, in charts and by origin. */
export function Drawn({ comparison, premiums }: { comparison: Comparison; premiums: Premiums }) {
  const { request, results, reasons } = comparison;
  const { context } = request;
  const chosen = useSavedView('methodsDrawn');
  const figure = useSavedView('figureByOrigin');
  const applying = METHOD_IDS.filter((id) => !reasons.has(id));
  const isUsual = (id: MethodId) => applying.includes(id) && !(results.has(id) && isVague(results.get(id)!));
  const wanted = chosen ?? VARIED.filter(isUsual).slice(0, DRAWN_BY_DEFAULT);
  const ticked = applying.filter((id) => wanted.includes(id));
  // A method that applies only to another segment keeps its tick.
  const elsewhere = METHOD_IDS.filter((id) => reasons.has(id) && chosen?.includes(id));
  const drawn = comparedIn(comparison, ticked);
  const views = (Object.keys(BY_ORIGIN) as ByOrigin[]).filter(
    (view) => view !== 'lossRatio' || (premiums.isPercent && premiums.values.some(Boolean)),
  );
  const view = views.find((each) => each === figure) ?? 'ultimate';
  return (
    <>
      <div className="row">
        <Checklist
          label={`Draw ${ticked.length} of ${countOf(applying.length, 'method')}`}
          title="Methods drawn"
          choices={applying.map((id) => [id, methodOf(id).name])}
          chosen={ticked}
          onChange={(ids) => choose([...ids, ...elsewhere])}
        >
          <Button onClick={() => choose(METHOD_IDS)}>All</Button>
          <Button onClick={() => choose([])}>None</Button>
          <Button onClick={() => choose(undefined)}>The usual few</Button>
        </Checklist>
        <SelectField
          bare
          label="Figure by origin"
          value={view}
          choices={views.map((each) => [each, `${BY_ORIGIN[each].plural} by origin`])}
          onChange={(figureByOrigin) => saveView('choose the figure by origin', { figureByOrigin })}
        />
      </div>
      {drawn.length > 0 && (
        <>
          <div className="columns">
            <ExhibitCard exhibit={comparisonBars(drawn, context)} height={260} />
            <ExhibitCard exhibit={comparisonLines(drawn, view, premiums, context)} />
          </div>
          <ExhibitCard exhibit={comparisonByOrigin(drawn, view, premiums, context)} />
        </>
      )}
    </>
  );
}
