import { Plus } from 'lucide-react';
import { useMemo, useState } from 'react';
import { seriesTable } from '../../src/exhibits/triangle';
import { addSeries, editSeries, removeMeasure } from '../../src/project/segments';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Menu';
import { NameDialog } from '../controls/NameDialog';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { SheetEdit, SheetModel } from '../grid/range';
import { Sheet } from '../grid/Sheet';
import { changeSegment } from '../store/edits';
import { startImport } from '../store/importing';
import { useWorkspace } from '../store/workspace';

/** Premiums, exposures and indicators: one value an origin. */
export function SeriesCard() {
  const { input, context } = useWorkspace();
  const { series } = input.data;
  const { origins } = context.frame;
  const [isNaming, setNaming] = useState(false);
  const model = useMemo(
    (): SheetModel => ({
      corner: 'Origin',
      rowLabels: origins,
      columnLabels: series.map(({ name }) => name),
      value: (row, column) => series[column]?.values[row] ?? null,
      name: (row, column) => `${series[column].name} of origin ${origins[row]}`,
    }),
    [origins, series],
  );
  const onEdit = (edits: SheetEdit[], label: string) =>
    changeSegment(label, (segment) =>
      editSeries(
        segment,
        edits.map(({ row, column, value }) => ({ name: series[column].name, origin: row, value })),
      ),
    );

  const add = (
    <Button look="quiet" icon={Plus} onClick={() => setNaming(true)}>
      Add
    </Button>
  );
  const removals = series.map(({ name }) => ({
    label: name,
    run: () => changeSegment(`remove ${name}`, (segment) => removeMeasure(segment, name)),
  }));
  return (
    <>
      {series.length > 0 ? (
        <ExhibitCard
          exhibit={seriesTable(series, context)}
          controls={
            <div className="row">
              {add}
              <Menu look="quiet" label="Remove" groups={[removals]} />
            </div>
          }
          view={
            <Sheet model={model} height={230} onEdit={onEdit} onTable={(text) => startImport({ text })} />
          }
        />
      ) : (
        <section className="card data-panel" aria-label="Figures by origin">
          <header className="row">
            <h2>Figures by origin</h2>
            {add}
          </header>
          <p className="muted">
            None yet. Premiums give loss ratios and the methods that need a prior; an exposure or an indicator
            can guide the Kalman filter.
          </p>
        </section>
      )}
      {isNaming && (
        <NameDialog
          title="Add a figure by origin"
          action="Add"
          name={series.some(({ name }) => name === 'premium') ? '' : 'premium'}
          hint="Methods look for premium and exposure by those names."
          onClose={() => setNaming(false)}
          onName={(name) => changeSegment(`add ${name}`, (segment) => addSeries(segment, name))}
        />
      )}
    </>
  );
}
