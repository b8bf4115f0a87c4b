import { useMemo, useState } from 'react';
import { mergeOpenings, openingIn } from '../../src/construction/lines';
import { viewWarnings } from '../../src/construction/reconciliation';
import { firstOpeningOf, netPremiumOf } from '../../src/construction/regulatory';
import {
  crossCheckTable,
  OPENING_FIGURES,
  openingsTable,
  reconciliationTable,
  viewNamesOf,
  viewSegment,
  viewTable,
  type ViewName,
} from '../../src/exhibits/construction/views';
import { InputError } from '../../src/input-error';
import { indices } from '../../src/numerics/statistics';
import { addSegments, updateSegment } from '../../src/project/project';
import type { Control } from '../../workers/workers';
import { Button } from '../controls/Button';
import { Segmented } from '../controls/fields';
import { Fold } from '../controls/Fold';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { SheetEdit, SheetModel } from '../grid/range';
import { Sheet } from '../grid/Sheet';
import { linkTo } from '../shell/route';
import { attempt, changeProject } from '../store/edits';
import { show, useStore } from '../store/store';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { DataFields } from './DataFields';
import { changeJudgement } from './edits';
import { PremiumsButton } from './imports';
import type { LineProps, LineRequest } from './OnLine';
import { quickly } from './work';

const VIEW_LABELS: Record<ViewName, string> = {
  byOccurrence: 'Occurrence',
  byDelay: 'Opening × delay',
  byDevelopment: 'Opening × development',
};

export function DataTab({ line, request }: LineProps) {
  const { context } = request;
  const { views } = request.input;
  const names = viewNamesOf(views);
  const [wanted, setWanted] = useState<ViewName>('byOccurrence');
  const [measure, setMeasure] = useState('incurred');
  const name = names.includes(wanted) ? wanted : names[0];
  const table = useMemo(() => viewTable(views, name, measure, context), [views, name, measure, context]);
  const copy = () => {
    const segments = names.map((each) => viewSegment(views, each, line.name));
    changeProject(`copy the views of ${line.name} to segments`, (project) => {
      const added = addSegments(project, segments, line.data.source);
      // The views hold the same claims, so a total must count only one.
      const [first, ...others] = added.segments.slice(-segments.length);
      return others.reduce(
        (sofar, { id }) => updateSegment(sofar, id, (view) => ({ ...view, madeFrom: [first.id] })),
        added,
      );
    });
    show({ segmentId: useStore.getState().project.segments.at(-segments.length)!.id, measure: 'incurred' });
    location.assign(linkTo('data'));
  };
  return (
    <>
      <div className="card method-controls">
        <DataFields line={line}>
          <Button title="Every method and page can then be used on them" onClick={() => attempt(copy)}>
            Copy the views to segments
          </Button>
        </DataFields>
      </div>
      <Warnings warnings={viewWarnings(views)} />
      <ExhibitCard
        exhibit={table}
        height={360}
        controls={
          <>
            <Segmented
              label="View"
              value={name}
              choices={names.map((each) => [each, VIEW_LABELS[each]])}
              onChange={setWanted}
            />
            <Segmented
              label="Measure"
              value={measure}
              choices={[
                ['incurred', 'Incurred'],
                ['paid', 'Paid'],
              ]}
              onChange={setMeasure}
            />
          </>
        }
      />
      <div className="columns">
        <ExhibitCard exhibit={reconciliationTable(views, context)} height={400} />
        <Premiums line={line} request={request} />
      </div>
      {views.byDevelopment && (
        <Fold title="Cross-checks" hint="the same provisions from the other views">
          <CrossChecks request={request} />
        </Fold>
      )}
    </>
  );
}

function Premiums({ line, request: { input, context } }: LineProps) {
  const { openings, model } = useMemo(() => {
    const first = firstOpeningOf(input.views);
    const rows = indices(input.views.closing - first + 1).map((row) =>
      openingIn(input.judgement, first + row),
    );
    return {
      openings: rows,
      model: {
        corner: 'Year',
        rowLabels: rows.map(({ year }) => String(year)),
        columnLabels: OPENING_FIGURES.map(([, label]) => label),
        value: (row, column) => {
          const key = OPENING_FIGURES[column]?.[0];
          if (!rows[row] || !key) return undefined;
          return (key === 'netPremium' ? netPremiumOf(rows[row], input.judgement) : rows[row][key]) ?? null;
        },
        name: (row, column) => `the ${OPENING_FIGURES[column][1].toLowerCase()} of ${rows[row].year}`,
      } satisfies SheetModel,
    };
  }, [input]);
  const onEdit = (edits: SheetEdit[]) => {
    const changes = edits.map(({ row, column, value }) => {
      if (value !== null && value < 0)
        throw new InputError(`Type zero or more for ${model.name(row, column)}.`);
      return { year: openings[row].year, [OPENING_FIGURES[column][0]]: value ?? undefined };
    });
    const label = `change ${edits.length === 1 ? model.name(edits[0].row, edits[0].column) : 'premiums and counts'}`;
    changeJudgement(line, label, { openings: mergeOpenings(line.judgement.openings, changes) });
  };
  const mark = (row: number, column: number) =>
    openings[row]?.[OPENING_FIGURES[column][0]] === undefined ? 'derived' : '';
  return (
    <ExhibitCard
      exhibit={openingsTable(openings, context)}
      controls={<PremiumsButton line={line} />}
      view={<Sheet model={model} height={360} onEdit={onEdit} mark={mark} />}
    />
  );
}

const check = ({ input }: LineRequest, control: Control) => quickly(control).crossCheck(input);

function CrossChecks({ request }: { request: LineRequest }) {
  return (
    <Outcome work={useWork(request, check)}>
      {(checked, { input, context }) => (
        <ExhibitCard exhibit={crossCheckTable(checked, input.views, context)} />
      )}
    </Outcome>
  );
}
