import { capeCodWorking, priorTable, rateColumn } from '../../../src/exhibits/prior';
import { capeCod } from '../../../src/methods/prior/cape-cod';
import { Button } from '../../controls/Button';
import { Checklist } from '../../controls/Checklist';
import { NumberField, SelectField } from '../../controls/fields';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { useWorkspace } from '../../store/workspace';
import { MethodTab } from '../MethodTab';
import { NeedsPremiums } from '../Needs';
import { useOptions } from '../use-options';
import { LossRatios, priorFigures } from './LossRatios';
import { PatternFold } from './PatternFold';
import { PriorSheet } from './PriorSheet';
import { unlessEmpty } from '../shared-options';

const RECENT = 5;

export default function CapeCodTab() {
  const [options, set] = useOptions('cape-cod');
  const { origins } = useWorkspace().context.frame;
  const group = origins.filter((label) => !options.excluded.some(({ origin }) => origin === label));
  const setGroup = (chosen: readonly string[]) => {
    // Origins past an earlier valuation date are out of sight, and keep their place.
    const unseen = options.excluded.filter(({ origin }) => !origins.includes(origin));
    const leftOut = origins.filter((origin) => !chosen.includes(origin)).map((origin) => ({ origin }));
    set('change the group of origins', { excluded: unlessEmpty([...leftOut, ...unseen]) });
  };
  const controls = (
    <div className="fields">
      <SelectField
        label="Loss ratio"
        value={options.form}
        choices={[
          ['standard', 'Claims over used-up premium'],
          ['mean-ratio', 'Mean of Chain-Ladder ratios'],
        ]}
        onChange={(form) => set('change the Cape Cod form', { form })}
      />
      <NumberField
        label="Trend a year"
        percent
        value={options.trend}
        onCommit={(trend) => set('change the trend', { trend })}
      />
      <NumberField
        label="Decay a year"
        value={options.decay}
        onCommit={(decay) => set('change the decay', { decay })}
      />
      <Checklist
        label={
          group.length === origins.length
            ? 'From all origins'
            : `From ${group.length} of ${origins.length} origins`
        }
        title="Origins in the loss ratio"
        choices={origins.map((origin) => [origin, origin])}
        chosen={group}
        onChange={setGroup}
      >
        <Button onClick={() => setGroup(origins)}>All</Button>
        <Button onClick={() => setGroup(origins.slice(-RECENT))}>Latest {RECENT}</Button>
      </Checklist>
    </div>
  );
  return (
    <MethodTab
      id="cape-cod"
      controls={controls}
      figures={(result, context) => {
        const { heading, format } = rateColumn(result.detail.premiums, 'Cape Cod');
        const isFlat = result.options.trend === 0 && result.options.decay === 1;
        const note = isFlat ? '' : `for ${result.origins.at(-1)!.origin}`;
        return [
          ...priorFigures(result, context),
          { label: heading, value: result.detail.trendedRatios.at(-1)!, format, note },
        ];
      }}
      below={(answer) => (
        <>
          {!answer && <NeedsPremiums />}
          <div className="columns">
            <PriorSheet />
            <LossRatios method={capeCod} answer={answer} />
          </div>
          {answer && <ExhibitCard exhibit={capeCodWorking(answer.result, answer.context)} />}
          {answer && <ExhibitCard exhibit={priorTable(capeCod, answer.result, answer.context)} />}
          <PatternFold pattern={options.pattern} />
        </>
      )}
    >
      {() => null}
    </MethodTab>
  );
}
