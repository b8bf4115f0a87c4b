import { useMemo } from 'react';
import { premiumsOf } from '../../../src/methods/prior/premiums';
import { isIncurred } from '../../../src/methods/study';
import { FACTOR_DECADES, FACTOR_KEYS, FACTOR_NAMES, type FactorKey } from '../../../src/state-space/options';
import { sidesOffered } from '../../../src/state-space/sides';
import { stateSpace } from '../../../src/state-space/state-space';
import { triangleOf } from '../../../src/triangle/segment';
import { Checkbox } from '../../controls/fields';
import { LogSlider } from '../../controls/LogSlider';
import { linkTo } from '../../shell/route';
import { useWorkspace } from '../../store/workspace';
import { useOptions } from '../use-options';

const ENDS: Record<FactorKey, [string, string]> = {
  noiseFactor: ['data', 'model'],
  levelFactor: ['steady', 'free'],
  speedFactor: ['steady', 'drifts'],
  strengthFactor: ['steady', 'drifts'],
  calendarFactor: ['calm', 'shocks'],
};

export function Controls() {
  const [options, set] = useOptions('state-space');
  const { input, context } = useWorkspace();
  const { data, measure } = input;
  const offered = useMemo(() => sidesOffered(data, measure), [data, measure]);
  const other = isIncurred(triangleOf(data, measure)) ? 'paid' : 'incurred';
  const premiums = premiumsOf(data, context.frame.origins.length, context.kind);
  const hasPremium = premiums.values.some((value) => value !== null);
  const isJoint = offered.both && options.incurred;
  const lacking = [
    ...(offered.both || context.kind !== 'amount' ? [] : [other]),
    ...(hasPremium ? [] : ['premium']),
  ];
  return (
    <div className="state-space-controls">
      {FACTOR_KEYS.filter((key) => isJoint || key !== 'strengthFactor').map((key) => (
        <LogSlider
          key={key}
          label={`${FACTOR_NAMES[key]} factor`}
          value={options[key]}
          decades={FACTOR_DECADES}
          ends={ENDS[key]}
          colour={stateSpace.colour}
          onChange={(factor, gesture) =>
            set(`change the ${FACTOR_NAMES[key].toLowerCase()} factor`, { [key]: factor }, gesture)
          }
        />
      ))}
      <div className="state-space-sources">
        {offered.both && (
          <Checkbox
            label={`Read ${other} too`}
            checked={options.incurred}
            onChange={(incurred) => set(`${incurred ? 'read' : 'leave out'} ${other}`, { incurred })}
          />
        )}
        {hasPremium && (
          <Checkbox
            label={`Use ${premiums.name}`}
            checked={options.premium}
            onChange={(premium) => set(`${premium ? 'use' : 'leave out'} ${premiums.name}`, { premium })}
          />
        )}
        {isJoint && offered.bulk && (
          <Checkbox
            label="Incurred includes bulk"
            checked={options.bulk === 'subtract'}
            onChange={(includes) =>
              set('say whether incurred includes bulk', { bulk: includes ? 'subtract' : 'ignore' })
            }
          />
        )}
        {lacking.length > 0 && (
          <p className="muted">
            It can also read {lacking.join(' and ')}: add {lacking.length > 1 ? 'them' : 'it'} on the{' '}
            <a href={linkTo('data')}>Data page</a>.
          </p>
        )}
      </div>
    </div>
  );
}
