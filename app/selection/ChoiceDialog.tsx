import { useState } from 'react';
import { inDataUnit, inUnits, unitLabel } from '../../src/exhibits/format';
import { candidateFigure, weightOf } from '../../src/exhibits/selection';
import { InputError } from '../../src/input-error';
import { sum } from '../../src/numerics/statistics';
import { figure } from '../../src/phrases';
import { fromClaimsOf } from '../../src/selection/large-claims';
import type { Rule } from '../../src/selection/schema';
import { checkedBlend, isTyped, select, sourceKey, typedRule } from '../../src/selection/selection';
import { sourceName } from '../../src/selection/sources';
import { Dialog } from '../controls/Dialog';
import { NumberField, Segmented, SelectField, TextField } from '../controls/fields';
import { writerOf, type Board } from './board';
import { changeSelection } from './position';

/** Weights, a typed ultimate or loss ratio, and the comment, for an origin or a run of them. */
export function ChoiceDialog({ board, row, onClose }: { board: Board; row: number; onClose: () => void }) {
  const { selected, sources, outcomes, context } = board;
  const { frame } = selected;
  const current = selected.origins[row];
  const { origin, premium } = current;
  const held = sources.map((source) => weightOf(current.rule, source));
  const [how, setHow] = useState<'weights' | 'typed'>(isTyped(current.rule) ? 'typed' : 'weights');
  const [weights, setWeights] = useState(held);
  const [ultimate, setUltimate] = useState(current.ultimate ?? undefined);
  const [comment, setComment] = useState(current.comment);
  const [last, setLast] = useState(row);
  const write = writerOf(board);

  const figures = sources.map((source) => candidateFigure(selected, outcomes, source, 'ultimate', row));
  const blend = () => checkedBlend(sources.map((source, index) => ({ ...source, weight: weights[index] })));
  const isWhole =
    Math.abs(sum(weights) - 1) < 1e-9 &&
    weights.every((weight, index) => weight === 0 || figures[index] !== null);
  const apply = () => {
    const origins = frame.origins.slice(row, (how === 'weights' ? last : row) + 1);
    if (how === 'typed' && ultimate === undefined) throw new InputError('Type an ultimate.');
    const rule: Rule = how === 'typed' ? typedRule(frame, row, ultimate!) : blend();
    // A comment alone leaves the origin on the standing choice, or on the large claims.
    const isSame =
      how === 'weights'
        ? last === row && weights.every((weight, index) => weight === held[index])
        : fromClaimsOf(current.rule) !== undefined && ultimate === current.ultimate;
    const text = comment.trim();
    changeSelection(`select the ultimate of ${origin}`, (selection) =>
      select(select(selection, origins, isSame ? {} : { rule }), text === '' ? [origin] : origins, {
        comment: text,
      }),
    );
  };

  return (
    <Dialog
      title={`Ultimate of origin ${origin}`}
      width={520}
      onClose={onClose}
      action={{ label: 'Apply', run: apply }}
    >
      <div>
        <Segmented
          label="Basis"
          value={how}
          onChange={setHow}
          choices={[
            ['weights', 'Weight the methods'],
            ['typed', 'Type it'],
          ]}
        />
      </div>
      {how === 'weights' ? (
        <>
          <table className="table weights" aria-label="Weights">
            <thead>
              <tr>
                <th className="text">Method</th>
                <th>Ultimate</th>
                <th>Weight</th>
              </tr>
            </thead>
            <tbody>
              {sources.map((source, index) => (
                <tr key={sourceKey(source)}>
                  <th scope="row" className="text">
                    {sourceName(source)}
                  </th>
                  <td>{write(figures[index]) || 'does not apply'}</td>
                  <td>
                    <NumberField
                      bare
                      percent
                      label={`Weight of ${sourceName(source)}`}
                      placeholder="0%"
                      disabled={figures[index] === null && held[index] === 0}
                      value={weights[index] === 0 ? undefined : weights[index]}
                      onCommit={(weight = 0) => setWeights(weights.with(index, weight))}
                    />
                  </td>
                </tr>
              ))}
            </tbody>
            <tfoot>
              <tr>
                <th scope="row" className="text">
                  Blend
                </th>
                <td>
                  {isWhole ? write(sum(weights.map((weight, index) => weight * (figures[index] ?? 0)))) : '–'}
                </td>
                <td className={isWhole ? undefined : 'tone-flagged'}>{figure(100 * sum(weights), 10)}%</td>
              </tr>
            </tfoot>
          </table>
          {row < frame.origins.length - 1 && (
            <SelectField
              label="Apply to"
              value={last}
              onChange={setLast}
              choices={frame.origins
                .slice(row)
                .map((label, ahead) => [
                  row + ahead,
                  ahead === 0 ? `${origin} alone` : `${origin} to ${label}`,
                ])}
            />
          )}
        </>
      ) : (
        <div className="fields">
          <NumberField
            label={['Ultimate', unitLabel(context)].filter(Boolean).join(', ')}
            width={18}
            value={ultimate === undefined ? undefined : inUnits(ultimate, 'amount', context)}
            onCommit={(typed) => setUltimate(inDataUnit(typed!, context))}
          />
          {Boolean(premium) && (
            <NumberField
              percent
              label="Or as a loss ratio"
              width={12}
              value={ultimate === undefined ? undefined : Number((ultimate / premium!).toPrecision(6))}
              onCommit={(lossRatio) => setUltimate(Number((lossRatio! * premium!).toPrecision(15)))}
            />
          )}
        </div>
      )}
      <TextField
        label="Comment"
        hint="Printed on exports, and kept as the reason in the audit trail."
        live
        value={comment}
        onCommit={setComment}
      />
    </Dialog>
  );
}
