import { memo, useMemo } from 'react';
import { futureChart, futureTable } from '../../../src/exhibits/kalman';
import { originLabels } from '../../../src/kalman/series';
import { NumberField } from '../../controls/fields';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import type { SheetEdit, SheetModel } from '../../grid/range';
import { Sheet } from '../../grid/Sheet';
import { linkTo } from '../../shell/route';
import { useWorkspace } from '../../store/workspace';
import { DevelopedField } from './DevelopedField';
import { setOptions, useSettings, type Answer } from './use-filter';

export function FutureView({ answer }: { answer?: Answer }) {
  const future = answer?.result.detail.future;
  return (
    <>
      <Fields />
      {future && (
        <div className="columns">
          <ExhibitCard exhibit={futureTable(answer.result, future, answer.context)} height={300} />
          <ExhibitCard exhibit={futureChart(answer.result, future, answer.context)} />
        </div>
      )}
    </>
  );
}

const Fields = memo(function Fields() {
  const { developed, futureOrigins, exposure, indicators } = useSettings();
  return (
    <section className="card stack kalman-panel" aria-label="Tail and future origins">
      <div className="fields">
        <DevelopedField value={developed} set={setOptions} />
        <p className="muted aside">
          Every ultimate is divided by it. Left empty, it follows the tail on the{' '}
          <a href={linkTo('development')}>Development page</a>.
        </p>
      </div>
      <div className="fields">
        <NumberField
          label="Origins to predict"
          width={19}
          value={futureOrigins}
          onCommit={(count) => setOptions('change the future origins', { futureOrigins: count })}
        />
        <p className="muted aside">
          The walk runs on past the newest origin. Their cost is shown apart, and never enters the reserve.
        </p>
      </div>
      {futureOrigins > 0 && (exposure !== 'none' || indicators.length > 0) && <FutureValues />}
    </section>
  );
});

function FutureValues() {
  const { data } = useWorkspace().input;
  const { futureOrigins, futureValues, exposure, exposureSeries, indicators } = useSettings();
  const { model, isTyped } = useMemo(() => {
    const labels = originLabels(data.frame, futureOrigins);
    const past = labels.length - futureOrigins;
    const names = [
      ...new Set([
        ...(exposure === 'none' ? [] : [exposureSeries]),
        ...indicators.map(({ series }) => series),
      ]),
    ];
    const typed = (row: number, column: number) =>
      futureValues.find(({ origin, series }) => origin === labels[past + row] && series === names[column])
        ?.value;
    const value = (row: number, column: number): number | null =>
      typed(row, column) ??
      data.series.find(({ name }) => name === names[column])?.values[past + row] ??
      (row < 0 ? null : value(row - 1, column));
    const sheet: SheetModel = {
      corner: 'Origin',
      rowLabels: labels.slice(past),
      columnLabels: names,
      value,
      name: (row, column) => `${names[column]} of origin ${labels[past + row]}`,
    };
    return { model: sheet, isTyped: (row: number, column: number) => typed(row, column) !== undefined };
  }, [data, futureOrigins, futureValues, exposure, exposureSeries, indicators]);

  const onEdit = (edits: SheetEdit[], label: string) => {
    const edited = edits.map(({ row, column, value }) => ({
      origin: model.rowLabels[row],
      series: model.columnLabels[column],
      value,
    }));
    const kept = futureValues.filter(
      (old) => !edited.some(({ origin, series }) => origin === old.origin && series === old.series),
    );
    setOptions(label, {
      futureValues: [
        ...kept,
        ...edited.flatMap(({ value, ...place }) => (value === null ? [] : { ...place, value })),
      ],
    });
  };
  return (
    <Sheet
      model={model}
      height={220}
      onEdit={onEdit}
      mark={(row, column) => (isTyped(row, column) ? '' : 'derived')}
    />
  );
}
