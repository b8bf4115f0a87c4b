import type { ReactNode } from 'react';
import { hasCrudeRates, hasFinalTable } from '../../src/experience/basis';
import { DECREMENTS } from '../../src/experience/schema';
import { STUDY_SAMPLES } from '../../src/samples/studies';
import { SampleButton } from '../projects/SampleButton';
import { useDecrementKey, useExperience } from './document';
import { DecrementSwitch } from './fields';
import { ImportMembers, ImportRates } from './imports';

export function Invitation({ title, text, children }: { title: string; text: string; children: ReactNode }) {
  return (
    <section className="card stack experience-invitation">
      <h2>{title}</h2>
      <p className="muted">{text}</p>
      <div className="row">
        {children}
        <SampleButton sample={STUDY_SAMPLES.members}>Try the synthetic scheme</SampleButton>
      </div>
    </section>
  );
}

/** Shows its children once the decrement on screen has rates. */
export function NeedsRates({ stage, children }: { stage: 'crude' | 'final'; children: ReactNode }) {
  const [experience, key] = [useExperience(), useDecrementKey()];
  if ((stage === 'final' ? hasFinalTable : hasCrudeRates)(experience, key)) return children;
  return (
    <>
      <div className="row">
        <DecrementSwitch />
      </div>
      <Invitation
        title={`${experience[key].label} has no ${stage === 'final' ? 'table' : 'crude rates'} yet`}
        text="Member records give the rates of both decrements. A table of rates by age does for one."
      >
        <ImportMembers look="primary" />
        <ImportRates decrement={key} table="crude" />
        {stage === 'final' && <ImportRates decrement={key} table="final" />}
      </Invitation>
    </>
  );
}

export function NeedsBothTables({ children }: { children: ReactNode }) {
  const experience = useExperience();
  const missing = DECREMENTS.filter((key) => !hasFinalTable(experience, key));
  if (missing.length === 0) return children;
  return (
    <Invitation
      title="The increasing-risk provision needs both tables"
      text="It values what members will cost as they age against what they will pay, so it needs their rates of claiming and of leaving."
    >
      <ImportMembers look="primary" />
      {missing.map((key) => (
        <ImportRates key={key} decrement={key} table="final" />
      ))}
    </Invitation>
  );
}
