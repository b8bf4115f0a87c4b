import { Plus, Trash2 } from 'lucide-react';
import type { ClusterRule } from '../../../src/claims/state/options';
import type { ClaimsStudy } from '../../../src/claims/study';
import { quickOnClaims } from '../../../workers/claim-tasks';
import { Button } from '../../controls/Button';
import { Checklist } from '../../controls/Checklist';
import { Checkbox, NumberField, SelectField } from '../../controls/fields';
import type { Task } from '../../work/runner';
import { useWork } from '../../work/use-work';
import { workers } from '../../work/workers';
import { changeStateOptions as set, useClaims } from '../use-claims';
import type { FieldsProps } from './fields';

interface Feature {
  key: string;
  name: string;
  levels?: string[];
}

const WAYS = [
  ['tree', 'A tree on closed claims'],
  ['rules', 'My own rules'],
  ['column', 'A column of the claims file'],
  ['single', 'Nothing: one cluster'],
] as const;

const listFeatures: Task<ClaimsStudy, Feature[]> = (study, { signal }) =>
  quickOnClaims(workers, 'claims', signal).features(study);

/** A choice that the files no longer have stays listed, so that she can see what to change. */
const choicesOf = (features: Feature[], chosen = '') => [
  ...(features.some(({ key }) => key === chosen) ? [] : [[chosen, chosen || 'Choose a column'] as const]),
  ...features.map(({ key, name }) => [key, name] as const),
];

export function ClusterFields({ options }: FieldsProps) {
  const { study } = useClaims();
  const features = useWork(study, listFeatures).answer?.value ?? [];
  const { clusters, rules } = options;
  const addRule = () =>
    set('add a cluster rule', {
      rules: [...rules, { feature: 'firstReserve', below: (rules.length + 1) * study.scope.threshold }],
    });
  return (
    <>
      <div className="fields">
        <SelectField
          label="Group claims by"
          value={clusters}
          choices={WAYS}
          onChange={(way) => set(`change the clusters to ${way}`, { clusters: way })}
        />
        {clusters === 'tree' && (
          <>
            <NumberField
              label="Most clusters"
              value={options.maxLeaves}
              onCommit={(maxLeaves) => set(`allow ${maxLeaves} clusters`, { maxLeaves })}
            />
            <NumberField
              label="Fewest closed claims in one"
              width={18}
              value={options.minClaims}
              onCommit={(minClaims) => set(`ask for ${minClaims} closed claims a cluster`, { minClaims })}
            />
            {features.some(({ key }) => key === 'aipp') && (
              <Checkbox
                label="Split on AIPP too, though it is seldom known at report"
                checked={options.splitOnAipp}
                onChange={(splitOnAipp) =>
                  set(`${splitOnAipp ? 'let' : 'stop'} clusters split on AIPP`, { splitOnAipp })
                }
              />
            )}
          </>
        )}
        {clusters === 'column' && (
          <SelectField
            label="Column"
            value={options.column ?? ''}
            choices={choicesOf(features, options.column)}
            onChange={(column) => set(`take the clusters from ${column}`, { column })}
          />
        )}
        {clusters === 'rules' && (
          <>
            <Button icon={Plus} onClick={addRule}>
              Add a rule
            </Button>
            <p className="aside muted">
              A claim goes to the first rule that it meets. Those that meet none form a last cluster.
            </p>
          </>
        )}
      </div>
      {clusters === 'rules' &&
        rules.map((_, index) => <RuleFields key={index} rules={rules} index={index} features={features} />)}
    </>
  );
}

function RuleFields({
  rules,
  index,
  features,
}: {
  rules: ClusterRule[];
  index: number;
  features: Feature[];
}) {
  const rule = rules[index];
  const name = `Rule ${index + 1}`;
  const levelsOf = (key: string) => features.find((feature) => feature.key === key)?.levels;
  const levels = levelsOf(rule.feature);
  const replace = (changed: ClusterRule) =>
    set(`change cluster rule ${index + 1}`, { rules: rules.with(index, changed) });
  return (
    <div className="row claims-rule">
      <span className="muted">{name}</span>
      <SelectField
        bare
        label={`${name}, feature`}
        value={rule.feature}
        choices={choicesOf(features, rule.feature)}
        onChange={(feature) =>
          replace(
            levelsOf(feature) ? { feature, levels: levelsOf(feature)!.slice(0, 1) } : { feature, below: 0 },
          )
        }
      />
      {levels ? (
        <>
          is
          <Checklist
            label={rule.levels?.join(' or ') || 'none'}
            title={`${name}, levels`}
            choices={levels.map((level) => [level, level])}
            chosen={rule.levels ?? []}
            onChange={(chosen) => replace({ feature: rule.feature, levels: chosen })}
          />
        </>
      ) : (
        <>
          is below
          <NumberField
            bare
            label={`${name}, below`}
            width={12}
            value={rule.below}
            onCommit={(below) => replace({ feature: rule.feature, below })}
          />
        </>
      )}
      <Button
        look="quiet"
        icon={Trash2}
        title={`Remove rule ${index + 1}`}
        onClick={() => set(`remove cluster rule ${index + 1}`, { rules: rules.toSpliced(index, 1) })}
      />
    </div>
  );
}
