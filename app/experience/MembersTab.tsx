import { useMemo } from 'react';
import { aboutRates, type About } from '../../src/exhibits/experience/about';
import {
  eventsChart,
  exposureChart,
  exposureTable,
  rejectedTable,
  statusTable,
  totalExposure,
  type Labels,
} from '../../src/exhibits/experience/members';
import type { CauseWord } from '../../src/experience/causes';
import { obstacleOf, type Observation } from '../../src/experience/observation';
import { DECREMENTS, type Cause, type Study } from '../../src/experience/schema';
import { InputError } from '../../src/input-error';
import { countOf } from '../../src/phrases';
import type { Units } from '../../src/project/schema';
import { Button } from '../controls/Button';
import { SelectField, TextField, type Choices } from '../controls/fields';
import type { Figure } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { linkTo } from '../shell/route';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { Answer } from './Answer';
import { changerOf, useExperience, useUnits } from './document';
import { ImportMembers, ImportRates } from './imports';
import { Invitation } from './NeedsData';
import { observationOf } from './work';

const changeStudy = changerOf('study');

export function MembersTab() {
  if (useExperience().study.members) return <Members />;
  return (
    <>
      <Invitation
        title="How likely is a member to claim, or to leave, at each age?"
        text="Import one row for each spell of membership: birth, joining and exit dates with the cause of exit, or start and end ages with the cause. If you already have crude rates by age, import those and go straight to smoothing. No triangle is needed."
      >
        <ImportMembers look="primary" />
        {DECREMENTS.map((key) => (
          <ImportRates key={key} decrement={key} table="crude" />
        ))}
      </Invitation>
      <ImportedRates />
      <Fold title="Names of the decrements">
        <div className="card fields">
          <LabelFields />
        </div>
      </Fold>
    </>
  );
}

function ImportedRates() {
  const experience = useExperience();
  return DECREMENTS.map((key) => {
    const { label, crude, final } = experience[key];
    const table = final ?? crude;
    return (
      table && (
        <Message key={key} tone="info">
          <p>
            {label} takes its{' '}
            <a href={linkTo('experience', final ? 'tables' : 'crude')}>
              {final ? 'final table' : 'crude rates'}
            </a>{' '}
            from {table.file}
            {experience.study.members ? ', not from these members.' : '.'}
          </p>
        </Message>
      )
    );
  });
}

interface Request {
  study: Study;
  labels: Labels;
  units: Units;
}

interface Observed {
  observation: Observation;
  about: About;
}

async function observe({ study, units }: Request): Promise<Observed> {
  const observation = await observationOf(study);
  return { observation, about: aboutRates('Members', { ...observation, source: observation.file }, units) };
}

function Members() {
  const { study, entry, lapse } = useExperience();
  const units = useUnits();
  const request = useMemo(
    () => ({ study, labels: { entry: entry.label, lapse: lapse.label }, units }),
    [study, entry.label, lapse.label, units],
  );
  const work = useWork(request, observe);
  const observation = work.answer?.value.observation;
  const dateField = (end: 'from' | 'to', label: string) => (
    <TextField
      label={label}
      width={11}
      placeholder={observation?.window?.[end] ?? 'yyyy-mm-dd'}
      value={study[end] ?? ''}
      onCommit={(text) =>
        changeStudy(`set “${label.toLowerCase()}” to ${text.trim() || 'the file’s own date'}`, {
          [end]: text.trim() || undefined,
        })
      }
    />
  );
  return (
    <>
      <Answer work={work} figuresOf={figuresOf} />
      <div className="card stack experience-controls">
        <div className="fields">
          {(!observation || observation.window) && (
            <>
              {dateField('from', 'Observed from')}
              {dateField('to', 'Observed to')}
            </>
          )}
          <p className="aside muted">
            {countOf(study.members!.count, 'record')} from {study.members!.file}
          </p>
          <ImportMembers />
          <Button look="quiet" onClick={() => changeStudy('remove the members', { members: undefined })}>
            Remove
          </Button>
        </div>
        <div className="fields">
          <LabelFields />
          {observation && (
            <CauseFields words={observation.words} chosen={study.causes} labels={request.labels} />
          )}
        </div>
      </div>
      <ImportedRates />
      <Outcome work={work}>{draw}</Outcome>
    </>
  );
}

function LabelFields() {
  const experience = useExperience();
  return DECREMENTS.map((key) => (
    <TextField
      key={key}
      label={key === 'entry' ? 'Name for claiming' : 'Name for leaving'}
      width={11}
      value={experience[key].label}
      onCommit={(text) => {
        const label = text.trim();
        if (DECREMENTS.some((other) => other !== key && experience[other].label === label))
          throw new InputError('The other decrement has that name. Type another.');
        changerOf(key)(`rename ${experience[key].label} as ${label}`, { label });
      }}
    />
  ));
}

function CauseFields({
  words,
  chosen,
  labels,
}: {
  words: CauseWord[];
  chosen: Study['causes'];
  labels: Labels;
}) {
  const meanings: Choices<Cause> = [
    ['entry', labels.entry],
    ['lapse', labels.lapse],
    ['other', 'Another exit'],
    ['none', 'No exit'],
  ];
  return (
    <>
      {words.map(({ word, cause }) => {
        const value = chosen.find((choice) => choice.word === word)?.cause ?? cause ?? '';
        return (
          <SelectField<Cause | ''>
            key={word}
            label={`The cause “${word}” is`}
            value={value}
            choices={value ? meanings : [['', 'Choose…'], ...meanings]}
            onChange={(meaning) =>
              meaning &&
              changeStudy(
                `read the cause “${word}” as “${meanings.find(([each]) => each === meaning)![1]}”`,
                {
                  causes: [...chosen.filter((choice) => choice.word !== word), { word, cause: meaning }],
                },
              )
            }
          />
        );
      })}
    </>
  );
}

function figuresOf({ observation }: Observed, { labels }: Request): Figure[] {
  const { counts } = observation;
  if (obstacleOf(observation)) return [{ label: 'Records', value: counts.records, format: 'whole' }];
  return [
    { label: 'Exposure', value: totalExposure(observation), format: 'whole', note: 'years' },
    {
      label: 'Spells observed',
      value: counts.records - counts.rejected - counts.unobservable,
      format: 'whole',
    },
    ...DECREMENTS.map((key): Figure => ({
      label: `${labels[key]} events`,
      value: counts[key],
      format: 'whole',
    })),
    { label: 'Rejected', value: counts.rejected, format: 'whole' },
  ];
}

function draw({ observation, about }: Observed, { labels }: Request) {
  const obstacle = obstacleOf(observation);
  if (obstacle) return <Message tone="error">{obstacle}</Message>;
  return (
    <>
      <Warnings warnings={about.warnings} />
      <ExhibitCard exhibit={rejectedTable(observation, about)} height={180} />
      <div className="columns narrow-last">
        <ExhibitCard exhibit={exposureChart(observation, about)} height={190} />
        <ExhibitCard exhibit={statusTable(observation, labels, about)} />
      </div>
      <div className="columns narrow-last">
        <ExhibitCard exhibit={eventsChart(observation, labels, about)} />
        <ExhibitCard exhibit={exposureTable(observation, labels, about)} height={260} />
      </div>
    </>
  );
}
