import { useCallback, useMemo } from 'react';
import { create } from 'zustand';
import { type Context } from '../../src/exhibits/exhibit';
import { unitLabel, variationNote } from '../../src/exhibits/format';
import { errorName, type Subject } from '../../src/exhibits/simulation';
import type { Outlook } from '../../src/exhibits/uncertainty';
import { methodOf, type MethodId } from '../../src/methods/registry';
import { assumptionsOf } from '../../src/project/project';
import { accountsOf } from '../../src/simulation/accounts';
import { shareBelow } from '../../src/simulation/distribution';
import { Checkbox, SelectField } from '../controls/fields';
import { Figures, type Figure } from '../controls/Figures';
import { saveView, useSavedView } from '../store/saved-views';
import { useSegment, useWorkspace } from '../store/workspace';
import { Outcome, pendingClass } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { BookedField, SharedRunsFields } from './distribution-fields';
import { Findings, focusAmong } from './Findings';
import { CANDIDATES, compare, isSimulated, jobOf, type Finding } from './outlooks';
import { accountsKeyOf, useSettings } from './settings';

const HIDDEN_BY_DEFAULT = ['mack-bootstrap'];

/** The method in detail, which lasts while she moves between segments and pages. */
const useInDetail = create<Record<Subject, MethodId>>(() => ({
  reserve: 'bootstrap',
  'one-year cost': 'one-year-bootstrap',
}));

export function DistributionView({ subject }: { subject: Subject }) {
  const workspace = useWorkspace();
  const options = useSegment((segment) => assumptionsOf(segment, workspace.input.measure).options);
  const hidden = useSavedView('distributionsHidden') ?? HIDDEN_BY_DEFAULT;
  const wanted = useInDetail()[subject];
  const { booked } = accountsOf(useSettings(), accountsKeyOf(workspace));
  const request = useMemo(() => {
    const shown = CANDIDATES[subject].filter((id) => !hidden.includes(id));
    return {
      subject,
      context: workspace.context,
      jobs: shown.map((id) => jobOf(id, workspace.input, { options })),
    };
  }, [subject, hidden, workspace, options]);
  const work = useWork(request, compare);
  const answer = work.provisional ?? work.answer;
  const focus = answer && focusAmong(answer.value, wanted);
  const draw = useCallback(
    (findings: Finding[], { context }: typeof request) => (
      <Findings findings={findings} wanted={wanted} booked={booked} context={context} />
    ),
    [wanted, booked],
  );

  const shown = request.jobs.map(({ method }) => method);
  const usable = shown.filter(
    (id) => !answer?.value.some((each) => each.job.method === id && 'reason' in each),
  );
  const inDetail = usable.includes(wanted) ? wanted : (focus?.job.method ?? wanted);
  const toggle = (id: MethodId, isShown: boolean) =>
    saveView('choose the distributions compared', {
      distributionsHidden: isShown ? hidden.filter((other) => other !== id) : [...hidden, id],
    });
  return (
    <>
      <div className={`uncertainty-answer ${pendingClass(work)}`}>
        {answer && focus && (
          <Figures
            context={answer.request.context}
            figures={figuresOf(focus.outlook, booked, answer.request.context)}
          />
        )}
      </div>
      <div className="card fields">
        <SelectField
          label="In detail"
          value={inDetail}
          choices={(usable.length > 0 ? usable : [wanted]).map((id) => [id, methodOf(id).name])}
          onChange={(id) => useInDetail.setState({ [subject]: id })}
        />
        <BookedField booked={booked} />
        <SharedRunsFields
          shown={[inDetail, ...CANDIDATES[subject]].find(isSimulated)!}
          all={CANDIDATES[subject].filter(isSimulated)}
        />
        <fieldset className="compared">
          <legend>Compared</legend>
          {CANDIDATES[subject].map((id) => (
            <Checkbox
              key={id}
              label={methodOf(id).name}
              checked={shown.includes(id)}
              onChange={(isShown) => toggle(id, isShown)}
            />
          ))}
        </fieldset>
      </div>
      <Outcome work={work}>{draw}</Outcome>
    </>
  );
}

function figuresOf(
  { method, subject, total }: Outlook,
  booked: number | undefined,
  context: Context,
): Figure[] {
  const { valueAtRisk, tailValueAtRisk } = total.risk.at(-1)!;
  return [
    {
      label: `Mean ${subject}`,
      value: total.mean,
      colour: method.colour,
      note: [unitLabel(context), method.name].filter(Boolean).join(', '),
    },
    {
      label: errorName(subject),
      value: total.sd,
      note: variationNote(total.sd, total.mean, context),
    },
    { label: 'VaR 99.5%', value: valueAtRisk, note: '' },
    { label: 'TVaR 99.5%', value: tailValueAtRisk, note: '' },
    ...(booked === undefined
      ? []
      : [{ label: 'Booked percentile', value: shareBelow(total, booked), format: 'percent' as const }]),
  ];
}
