import { Plus, Trash2 } from 'lucide-react';
import type { Construction } from '../../src/construction/schema';
import { COVERS } from '../../src/construction/lines';
import { inDataUnit, inUnits, unitLabel } from '../../src/exhibits/format';
import { Button } from '../controls/Button';
import { NumberField, SelectField, TextField } from '../controls/fields';
import { useStore } from '../store/store';
import { changeConstruction, useConstruction } from './edits';

type Other = Construction['others'][number];

export function OtherSegments() {
  const { others } = useConstruction();
  const scaled = { units: useStore(({ project }) => project.units), kind: 'amount' as const };
  const unit = unitLabel(scaled);
  const change = ({ id, name }: Other, changes?: Partial<Other>) =>
    changeConstruction(`${changes ? 'change' : 'remove'} ${name} in construction capital`, (last) => ({
      ...last,
      others: last.others.flatMap((each) => (each.id !== id ? each : changes ? { ...each, ...changes } : [])),
    }));
  const add = () =>
    changeConstruction('add a segment to construction capital', (last) => {
      const lastId = last.lastId + 1;
      const added: Other = {
        id: String(lastId),
        name: `Segment ${last.others.length + 1}`,
        cover: 'liability',
        mean: 0,
        sd: 0,
      };
      return { ...last, lastId, others: [...last.others, added] };
    });
  return (
    <div className="card construction-others">
      <p className="muted">
        Type each one’s best estimate and one-year error{unit && `, in ${unit}`}. The Uncertainty and
        Inflation pages give them.
      </p>
      {others.map((other) => (
        <div key={other.id} className="fields" role="group" aria-label={other.name}>
          <TextField
            label="Name"
            width={22}
            value={other.name}
            onCommit={(name) => change(other, { name: name.trim() || other.name })}
          />
          <SelectField
            label="Line of business"
            value={other.cover}
            choices={[
              ['liability', COVERS.liability.business],
              ['damage', COVERS.damage.business],
            ]}
            onChange={(cover) => change(other, { cover })}
          />
          <NumberField
            label="Best estimate"
            width={12}
            value={inUnits(other.mean, 'amount', scaled)}
            onCommit={(typed) => change(other, { mean: typed && inDataUnit(typed, scaled) })}
          />
          <NumberField
            label="One-year error"
            width={12}
            value={inUnits(other.sd, 'amount', scaled)}
            onCommit={(typed) => change(other, { sd: typed && inDataUnit(typed, scaled) })}
          />
          <Button look="quiet" icon={Trash2} title={`Remove ${other.name}`} onClick={() => change(other)} />
        </div>
      ))}
      <div>
        <Button icon={Plus} onClick={add}>
          Add a segment
        </Button>
      </div>
    </div>
  );
}
