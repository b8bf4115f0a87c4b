import '../exhibits/table.css';
import { MessageSquareText } from 'lucide-react';
import type { KeyboardEvent, MouseEvent } from 'react';
import { formatValue } from '../../src/exhibits/format';
import {
  candidateFigure,
  hasPremiums,
  ruleName,
  sourceColour,
  weightOf,
  type Shown,
} from '../../src/exhibits/selection';
import { capitalised } from '../../src/phrases';
import { fromClaimsOf } from '../../src/selection/large-claims';
import type { Source } from '../../src/selection/schema';
import { isNegative, type SelectedFigures, type SelectedOrigin } from '../../src/selection/selected';
import {
  distinctSources,
  evenBlend,
  isTyped,
  sameSource,
  select,
  selectThroughout,
  sourceKey,
  typedRule,
} from '../../src/selection/selection';
import { methodName, sourceName } from '../../src/selection/sources';
import { TextField } from '../controls/fields';
import { attempt } from '../store/edits';
import { writerOf, readAmount, type Board } from './board';
import { changeSelection } from './position';

interface Props {
  board: Board;
  shown: Shown;
  onOpen: (dialog: 'choice' | 'working', row: number) => void;
}

/** With a modifier key the source joins the origin's blend, or leaves it, and the weights are made equal. */
function choose(
  { origin, rule }: SelectedOrigin,
  source: Source,
  { shiftKey, ctrlKey, metaKey }: MouseEvent,
): void {
  const held = (shiftKey || ctrlKey || metaKey) && !isTyped(rule) ? rule : [];
  const others = held.filter((part) => !sameSource(part, source));
  const sources =
    others.length > 0 && others.length < held.length ? others : distinctSources([...others, source]);
  attempt(() =>
    changeSelection(`select the ultimate of ${origin}`, (selection) =>
      select(selection, [origin], { rule: evenBlend(sources) }),
    ),
  );
}

/** In a field, left and right move the caret until it is at that end, or all is selected as on arrival. */
function movesCaret({ selectionStart, selectionEnd, value }: HTMLInputElement, step: number): boolean {
  const [isAtStart, isAtEnd] = [selectionStart === 0, selectionEnd === value.length];
  if (step === 0 || (isAtStart && isAtEnd)) return false;
  return selectionStart !== selectionEnd || (step < 0 ? !isAtStart : !isAtEnd);
}

/** Arrow keys move between the table's buttons and fields, so that Tab need not stop at each. */
function moveFocus(event: KeyboardEvent): void {
  const move = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
  const from = event.target as HTMLElement;
  if (!move || (from instanceof HTMLInputElement && (event.shiftKey || movesCaret(from, move[1])))) return;
  const controlsOf = (row?: Element | null) => [
    ...(row?.querySelectorAll<HTMLElement>('button, input') ?? []),
  ];
  const row = from.closest('tr')!;
  const next = move[0] === 0 ? row : move[0] > 0 ? row.nextElementSibling : row.previousElementSibling;
  const to = controlsOf(next)[controlsOf(row).indexOf(from) + move[1]];
  to?.focus();
  if (to instanceof HTMLInputElement) to.select();
  event.preventDefault();
}

function basisOf({ rule, isCarried, isOutdated, error }: SelectedOrigin): string {
  if (error) return 'No figure';
  const claims = fromClaimsOf(rule);
  if (claims)
    return isOutdated ? 'Out of date' : claims.loading > 0 ? 'Open claims, loaded' : 'Open claims only';
  if (isTyped(rule)) return isCarried ? 'Typed earlier' : 'Typed';
  return rule.length > 1 ? 'Blend' : methodName(rule[0].method);
}

export function SelectionGrid({ board, shown, onOpen }: Props) {
  const { selected, context, sources, outcomes } = board;
  const { origins, total, frame, measure, incurredMeasure } = selected;
  const write = writerOf(board);
  const share = (value: number | null, decimals = 1) =>
    formatValue(value, { format: 'percent', decimals }, context);
  const candidate = (source: Source, row?: number) =>
    (shown === 'lossRatio' ? share : write)(candidateFigure(selected, outcomes, source, shown, row)) || '–';
  const errorOf = (source: Source) => {
    const outcome = outcomes.get(sourceKey(source))!;
    return 'error' in outcome ? outcome.error : undefined;
  };
  const opensGroup = (index: number) =>
    sources[index - 1]?.measure === sources[index].measure ? '' : 'first';
  const showsRatios = hasPremiums(selected);
  const toDate = (figures: SelectedFigures) => (
    <>
      <td className="tone-muted">{write(figures.paid)}</td>
      {incurredMeasure && <td className="tone-muted">{write(figures.incurred)}</td>}
    </>
  );
  const implied = (figures: SelectedFigures) => (
    <>
      {incurredMeasure && (
        <td {...(isNegative(figures, 'ibnr') && { className: 'tone-flagged', title: 'Negative IBNR' })}>
          {write(figures.ibnr)}
        </td>
      )}
      {showsRatios && <td>{share(figures.lossRatio)}</td>}
    </>
  );
  const type = (row: number, text: string) => {
    const ultimate = readAmount(text, context);
    const rule = ultimate === null ? undefined : typedRule(frame, row, ultimate);
    const origin = frame.origins[row];
    changeSelection(`type the ultimate of ${origin}`, (selection) => select(selection, [origin], { rule }));
  };

  return (
    <div className="table-scroll selection-scroll">
      <table className="table selection" aria-label="Selected ultimates">
        <thead>
          <tr className="groups">
            <th scope="col" rowSpan={2} className="text origin">
              Origin
            </th>
            <th scope="colgroup" colSpan={incurredMeasure ? 2 : 1}>
              To date
            </th>
            {[...new Set(sources.map((source) => source.measure))].map((each) => (
              <th
                key={each}
                scope="colgroup"
                className="first"
                colSpan={sources.filter((source) => source.measure === each).length}
              >
                On {each}
              </th>
            ))}
            <th
              scope="colgroup"
              className="first"
              colSpan={3 + Number(Boolean(incurredMeasure)) + Number(showsRatios)}
            >
              Selected
            </th>
          </tr>
          <tr>
            <th scope="col">{capitalised(measure)}</th>
            {incurredMeasure && <th scope="col">{capitalised(incurredMeasure)}</th>}
            {sources.map((source, index) => (
              <th key={sourceKey(source)} scope="col" className={`active ${opensGroup(index)}`}>
                <button
                  type="button"
                  style={{ borderBottomColor: sourceColour(source) }}
                  aria-label={`${sourceName(source)} for every origin`}
                  title={errorOf(source) ?? `Use ${sourceName(source)} for every origin that is not typed`}
                  disabled={errorOf(source) !== undefined}
                  onClick={() =>
                    changeSelection(`select ${sourceName(source)}`, (selection) =>
                      selectThroughout(selection, evenBlend([source])),
                    )
                  }
                >
                  {methodName(source.method)}
                </button>
              </th>
            ))}
            <th scope="col" className="first">
              Ultimate
            </th>
            <th scope="col">Reserve</th>
            {incurredMeasure && <th scope="col">IBNR</th>}
            {showsRatios && <th scope="col">Loss ratio</th>}
            <th scope="col" className="text">
              Basis
            </th>
          </tr>
        </thead>
        {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- keys bubble up from its controls */}
        <tbody onKeyDown={moveFocus}>
          {origins.map((each, row) => (
            <tr key={each.origin}>
              <th scope="row" className="text">
                {each.origin}
              </th>
              {toDate(each)}
              {sources.map((source, index) => {
                const weight = weightOf(each.rule, source);
                const error = errorOf(source);
                const tone = weight === 0 ? '' : error ? 'failed' : 'tone-chosen';
                return (
                  <td key={sourceKey(source)} className={`active ${opensGroup(index)} ${tone}`}>
                    <button
                      type="button"
                      tabIndex={-1}
                      aria-label={`${each.origin}, ${sourceName(source)}: ${candidate(source, row)}`}
                      aria-pressed={weight > 0}
                      aria-disabled={error !== undefined}
                      title={error}
                      onClick={(event) => (!error || weight > 0) && choose(each, source, event)}
                    >
                      {weight > 0 && weight < 1 && <small>{share(weight, 0)}</small>}
                      {candidate(source, row)}
                    </button>
                  </td>
                );
              })}
              <td
                className={`first ultimate ${each.isCarried || each.isOutdated ? 'tone-flagged' : isTyped(each.rule) ? 'tone-chosen' : ''}`}
              >
                <TextField
                  bare
                  label={`Ultimate of ${each.origin}`}
                  inputMode="decimal"
                  width={Math.max(6, write(total.ultimate ?? total.paid).length)}
                  value={write(each.ultimate)}
                  onCommit={(text) => type(row, text)}
                />
              </td>
              <td className={`active ${isNegative(each, 'reserve') ? 'tone-flagged' : ''}`}>
                <button
                  type="button"
                  className="opens"
                  tabIndex={-1}
                  aria-label={`Reserve of ${each.origin}: ${write(each.reserve) || 'none'}`}
                  title="Show what made it"
                  onClick={() => onOpen('working', row)}
                >
                  {write(each.reserve) || '–'}
                </button>
              </td>
              {implied(each)}
              <td className={`active text ${each.error ? 'failed' : each.isStanding ? 'tone-muted' : ''}`}>
                <button
                  type="button"
                  className="basis"
                  aria-label={`Basis of ${each.origin}: ${basisOf(each)}`}
                  title={[
                    each.error ?? ruleName(each.rule),
                    each.comment || 'Click to weight or comment',
                  ].join('\n')}
                  onClick={() => onOpen('choice', row)}
                >
                  {each.comment && <MessageSquareText aria-hidden />}
                  <span className="clipped">
                    {basisOf(each)}
                    {each.comment && `: ${each.comment}`}
                  </span>
                </button>
              </td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" className="text">
              Total
            </th>
            {toDate(total)}
            {sources.map((source, index) => (
              <td key={sourceKey(source)} className={opensGroup(index)}>
                {candidate(source)}
              </td>
            ))}
            <td className="first">{write(total.ultimate) || '–'}</td>
            <td>{write(total.reserve) || '–'}</td>
            {implied(total)}
            <td>{null}</td>
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
