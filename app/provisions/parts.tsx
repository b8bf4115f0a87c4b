import type { ReactNode } from 'react';
import type { Context } from '../../src/exhibits/exhibit';
import { NOT_COMPUTED, parametersTable } from '../../src/exhibits/provisions/about';
import { isIncurred } from '../../src/methods/study';
import type { ProvisionsJob } from '../../src/provisions/job';
import type { Line } from '../../src/provisions/line';
import type { Parameter } from '../../src/provisions/rules';
import type { Inputs, Section } from '../../src/provisions/schema';
import { notesOf, type Item } from '../../src/provisions/summary';
import type { Choices } from '../controls/fields';
import type { Figure } from '../controls/Figures';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { linkTo } from '../shell/route';
import { AddOrRemove } from './fields';
import { useIsAdded } from './sections';

const TAB_OF: Partial<Record<Item, string>> = {
  outstanding: 'psap',
  handling: 'psap',
  recoveries: 'psap',
  claims: 'discounting',
  annuityEstimate: 'lines/annuities',
  premiums: 'premiums',
  recoverables: 'reinsurance',
  riskMargin: 'risk-margin',
};

/** Where an item has its inputs and working. */
export const linkOf = (item: Item) => linkTo('provisions', TAB_OF[item] ?? `lines/${item}`);

/** A headline figure, which says so when there is none. */
export function figureOf(
  label: string,
  value: number | null | undefined,
  rest: Partial<Figure> = {},
): Figure {
  return value === undefined ? { label, value: null, note: NOT_COMPUTED } : { label, value, ...rest };
}

/** Why lines are not computed, and the doubts of those that are. */
export function Remarks({ lines }: { lines: (Line<object> | undefined)[] }) {
  const errors = [...new Set(lines.flatMap((line) => line?.error ?? []))];
  return (
    <>
      {errors.length > 0 && (
        <Message tone="info">
          {errors.map((error) => (
            <p key={error}>
              <strong>Not computed.</strong> {error}
            </p>
          ))}
        </Message>
      )}
      <Warnings warnings={notesOf(...lines).warnings} />
    </>
  );
}

export function Parameters({
  parameters = [],
  context,
}: {
  parameters?: readonly Parameter[];
  context: Context;
}) {
  return (
    <div className="wrapping parameters">
      <ExhibitCard exhibit={parametersTable(parameters, context)} />
    </div>
  );
}

interface OptionalProps<Name extends Section> {
  section: Name;
  title: string;
  /** What it is and when it applies. */
  purpose: ReactNode;
  start?: Inputs<Name>;
  /** Another line calls for it, so it is neither added nor removed. */
  isNeeded?: boolean;
  /** Its inputs, once it is added. */
  children?: ReactNode;
}

/** The inputs of a line that she adds when it applies. */
export function OptionalInputs<Name extends Section>({
  section,
  title,
  purpose,
  start,
  isNeeded,
  children,
}: OptionalProps<Name>) {
  const isAdded = useIsAdded(section);
  return (
    <section className="card stack inputs" aria-label={`${title}, inputs`}>
      <header>
        <div>
          <h2>{title}</h2>
          <p className="muted">{purpose}</p>
        </div>
        {!isNeeded && <AddOrRemove section={section} start={start} />}
      </header>
      {(isAdded || isNeeded) && children}
    </section>
  );
}

/** The triangles that could hold recoveries or cessions, as choices. */
export function sideMeasures({ position, selected }: ProvisionsJob): Choices<string> {
  return position.data.triangles
    .filter(
      (each) =>
        each.kind === 'amount' && !isIncurred(each) && ![selected.measure, 'case'].includes(each.measure),
    )
    .map(({ measure }) => [measure, measure]);
}
