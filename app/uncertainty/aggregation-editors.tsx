import { Fragment, useMemo } from 'react';
import { dataOf } from '../../src/project/data';
import type { Segment } from '../../src/project/schema';
import { accountsOf, memberOf, setMember } from '../../src/simulation/accounts';
import { linesOf } from '../../src/simulation/correlations';
import type { Member, Uncertainty } from '../../src/simulation/schema';
import { Button } from '../controls/Button';
import { Checkbox, SelectField, TextField } from '../controls/fields';
import { AccountsSheet, CorrelationMatrices } from './aggregation-cards';
import { MOST_SEGMENTS, totalContext, type Included } from './members';
import { accountsKeyOf, changeSettings } from './settings';

interface Props {
  included: Included[];
  settings: Uncertainty;
}

export function CorrelationCards({ included, settings }: Props) {
  const lines = useMemo(() => linesOf(included), [included]);
  if (included.length < 2 || included.length > MOST_SEGMENTS) return null;
  return (
    <CorrelationMatrices
      lines={lines}
      across={included.some(({ line }) => line) ? 'lines' : 'segments'}
      typed={settings.correlations}
      onChange={(label, recipe) =>
        changeSettings(label, (last) => ({ ...last, correlations: recipe(last.correlations) }))
      }
      context={totalContext(included)}
    />
  );
}

export function Members({ segments, included, settings }: Props & { segments: Segment[] }) {
  const change = (label: string, ids: string[], changes: Partial<Member>) =>
    changeSettings(label, (last) => ids.reduce((changed, id) => setMember(changed, id, changes), last));
  const everyId = segments.map(({ id }) => id);
  return (
    <div className="card stack">
      <div className="row">
        <p className="muted">
          Give segments the same line to combine their errors first. Capital is then combined across lines.
        </p>
        <Button look="quiet" onClick={() => change('include every segment', everyId, { leftOut: undefined })}>
          Tick all
        </Button>
        <Button look="quiet" onClick={() => change('leave every segment out', everyId, { leftOut: true })}>
          Tick none
        </Button>
      </div>
      <div className="members">
        {segments.map((segment) => {
          const { id, name } = segment;
          const measure = included.find((each) => each.id === id)?.job.input.measure;
          return (
            <Fragment key={id}>
              <Checkbox
                label={name}
                checked={measure !== undefined}
                onChange={(isIn) =>
                  change(`${isIn ? 'include' : 'leave out'} ${name}`, [id], {
                    leftOut: isIn ? undefined : true,
                  })
                }
              />
              <TextField
                bare
                label={`Line of ${name}`}
                placeholder="A line of its own"
                width={20}
                value={memberOf(settings, id).line ?? ''}
                onCommit={(line) =>
                  change(`change the line of ${name}`, [id], { line: line.trim() || undefined })
                }
              />
              {measure === undefined ? (
                <span />
              ) : (
                <SelectField
                  bare
                  label={`Triangle of ${name}`}
                  value={measure}
                  choices={dataOf(segment).triangles.map((triangle) => [triangle.measure, triangle.measure])}
                  onChange={(chosen) => change(`change the triangle of ${name}`, [id], { measure: chosen })}
                />
              )}
            </Fragment>
          );
        })}
      </div>
    </div>
  );
}

export function AccountsCard({ included, settings }: Props) {
  const rows = useMemo(
    () =>
      included.map(({ name, workspace }) => {
        const key = accountsKeyOf(workspace);
        return { name, key, accounts: accountsOf(settings, key) };
      }),
    [included, settings],
  );
  if (included.length === 0) return null;
  return (
    <AccountsSheet
      corner="Segment"
      rows={rows}
      onChange={(label, recipe) =>
        changeSettings(label, (last) => ({ ...last, accounts: recipe(last.accounts) }))
      }
      context={totalContext(included)}
    />
  );
}
