import { useMemo } from 'react';
import { isLegal, LEGAL_SCALE } from '../../src/construction/regulatory';
import type { Scale } from '../../src/construction/schema';
import { PSAP_COLOUR } from '../../src/exhibits/construction/context';
import {
  regulatoryChart,
  regulatoryTable,
  SCALE_ROWS,
  scaleTable,
  type Compared,
} from '../../src/exhibits/construction/regulatory';
import type { Context } from '../../src/exhibits/exhibit';
import { InputError, isInputError } from '../../src/input-error';
import type { Control } from '../../workers/workers';
import { Button } from '../controls/Button';
import { NumberField } from '../controls/fields';
import { Figures } from '../controls/Figures';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { SheetEdit, SheetModel } from '../grid/range';
import { Sheet } from '../grid/Sheet';
import { linkTo } from '../shell/route';
import { Outcome, pendingClass } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { changeConstruction, changeJudgement, useConstruction } from './edits';
import type { LineProps, LineRequest } from './OnLine';
import { quickly } from './work';

async function compare(
  { input, scale }: LineRequest & { scale: Scale },
  control: Control,
): Promise<Compared> {
  const regulatory = await quickly(control).regulatoryOf(input, scale);
  // The scale needs no history, so it stands where there is too little for a best estimate.
  const reserves = await quickly(control)
    .reservesOf(input)
    .catch((error: unknown) => (isInputError(error) ? undefined : Promise.reject(error)));
  return { regulatory, reserves };
}

export function RegulatoryTab({ line, request }: LineProps) {
  const { scale = LEGAL_SCALE } = useConstruction();
  const work = useWork(
    useMemo(() => ({ ...request, scale }), [request, scale]),
    compare,
  );
  const { answer } = work;
  return (
    <>
      <div className={`method-answer ${pendingClass(work)}`}>
        {answer && <Headline {...answer.value} context={answer.request.context} />}
        <p className="muted">
          For each opening year, the larger of a multiple of its claims to date and a share of its net
          premium, both set by its age.
        </p>
      </div>
      <div className="card fields">
        <NumberField
          label="Acquisition costs"
          percent
          placeholder="none"
          value={line.judgement.acquisitionCosts}
          onCommit={(acquisitionCosts) =>
            changeJudgement(line, 'type the acquisition costs', { acquisitionCosts })
          }
        />
        <NumberField
          label="Recoveries to add back, as entered"
          placeholder="none"
          width={12}
          value={line.judgement.recoveries}
          onCommit={(recoveries) => changeJudgement(line, 'type the recoveries to add back', { recoveries })}
        />
      </div>
      <ScaleCard scale={scale} context={request.context} />
      <Outcome work={work} remedy={<a href={linkTo('construction', 'data')}>Go to the premiums</a>}>
        {(compared, { context }) => (
          <>
            <Warnings warnings={compared.regulatory.warnings} />
            <ExhibitCard exhibit={regulatoryTable(compared, context)} height={560} />
            <ExhibitCard exhibit={regulatoryChart(compared, context)} />
          </>
        )}
      </Outcome>
    </>
  );
}

function Headline({ regulatory: { total }, reserves, context }: Compared & { context: Context }) {
  const estimate = reserves?.total.psnem ?? null;
  return (
    <Figures
      context={context}
      figures={[
        { label: 'Regulatory PSNEM', value: total, colour: PSAP_COLOUR },
        {
          label: 'Best estimate',
          value: estimate,
          note: estimate === null ? 'The Estimate tab says why' : '',
        },
        { label: 'Gap', value: estimate === null ? null : total - estimate, signed: true, note: '' },
      ]}
    />
  );
}

function ScaleCard({ scale, context }: { scale: Scale; context: Context }) {
  const model = useMemo(
    (): SheetModel => ({
      corner: 'Age',
      rowLabels: SCALE_ROWS.map(([, label]) => label),
      columnLabels: scale.map((_, age) => String(age)),
      value: (row, age) => SCALE_ROWS[row] && scale[age]?.[SCALE_ROWS[row][0]],
      name: (row, age) => `the coefficient ${SCALE_ROWS[row][1].toLowerCase()} at age ${age}`,
    }),
    [scale],
  );
  const setScale = (label: string, changed: Scale) =>
    changeConstruction(label, (last) => ({ ...last, scale: isLegal(changed) ? undefined : changed }));
  const onEdit = (edits: SheetEdit[]) => {
    const changed = scale.map((each) => ({ ...each }));
    for (const { row, column, value } of edits) {
      if (value !== null && value < 0)
        throw new InputError(`Type zero or more for ${model.name(row, column)}.`);
      const [key] = SCALE_ROWS[row];
      changed[column][key] = value ?? LEGAL_SCALE[column][key];
    }
    setScale('edit the regulatory scale', changed);
  };
  return (
    <ExhibitCard
      exhibit={scaleTable(scale, context)}
      controls={
        !isLegal(scale) && (
          <Button look="quiet" onClick={() => setScale('restore the regulatory scale', LEGAL_SCALE)}>
            Restore
          </Button>
        )
      }
      view={
        <Sheet
          model={model}
          onEdit={onEdit}
          mark={(row, age) =>
            model.value(row, age) === LEGAL_SCALE[age]?.[SCALE_ROWS[row][0]] ? '' : 'flagged'
          }
        />
      }
    />
  );
}
