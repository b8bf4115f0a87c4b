import { useMemo, useState } from 'react';
import { aboutOf, type About } from '../../src/exhibits/experience/about';
import {
  ageGroupsTable,
  portfolioTable,
  profileChart,
  profileTable,
  relevanceChart,
  sensitivitiesTable,
  totalsTable,
  yearsTable,
} from '../../src/exhibits/experience/provision';
import { unitLabel } from '../../src/exhibits/format';
import { valuesMembers, type IncreasingRisk } from '../../src/experience/increasing-risk';
import type { Experience } from '../../src/experience/schema';
import { sum } from '../../src/numerics/statistics';
import type { Units } from '../../src/project/schema';
import { onMembers } from '../../workers/experience';
import { SelectField } from '../controls/fields';
import type { Figure } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { Outcome } from '../work/Outcome';
import type { Task } from '../work/runner';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { Answer } from './Answer';
import { useExperience, useUnits } from './document';
import { ModelPoints } from './ModelPoints';
import { NeedsBothTables } from './NeedsData';
import { MainTerms, OtherTerms, RelevanceFields } from './provision-fields';

interface Request {
  experience: Experience;
  units: Units;
}

interface Valued {
  provision: IncreasingRisk;
  about: About;
}

const value: Task<Request, Valued> = async ({ experience, units }, { signal }) => {
  const provision = await onMembers(workers, signal).increasingRiskOf(experience);
  return { provision, about: aboutOf('Increasing-risk provision', provision, units) };
};

export default function ProvisionTab() {
  return (
    <NeedsBothTables>
      <Provision />
    </NeedsBothTables>
  );
}

function Provision() {
  const [experience, units] = [useExperience(), useUnits()];
  const work = useWork(
    useMemo(() => ({ experience, units }), [experience, units]),
    value,
  );
  return (
    <>
      <Answer work={work} figuresOf={figuresOf} />
      <MainTerms />
      <Fold
        title="Conventions"
        hint="Timing, survival, last age, and what stands in where a record is silent"
      >
        <OtherTerms />
      </Fold>
      {!valuesMembers(experience) && <ModelPoints />}
      <Outcome work={work}>{draw}</Outcome>
    </>
  );
}

function figuresOf({ provision, about }: Valued): Figure[] {
  const { amount, isIndicative, portfolio, valuation } = provision;
  return [
    {
      label: 'Increasing-risk provision (PRC)',
      value: amount,
      note: [unitLabel(about.context), isIndicative && 'indicative'].filter(Boolean).join(', '),
    },
    { label: 'Insurer less members', value: portfolio.signed, signed: true, note: 'before any floor' },
    {
      label: 'Members valued',
      value: sum(portfolio.byAge.map(({ count }) => count)),
      format: 'whole',
      note: valuation ? `on ${valuation}` : 'as model points',
    },
  ];
}

function draw(valued: Valued, { experience }: Request) {
  const { provision, about } = valued;
  const { oldestJoiner } = experience.provision;
  return (
    <>
      <Warnings warnings={about.warnings} />
      <div className="columns narrow-last">
        <ExhibitCard exhibit={profileChart(provision, about)} height={330} />
        <div className="stack">
          <ExhibitCard exhibit={totalsTable(provision, about)} />
          <ExhibitCard exhibit={sensitivitiesTable(provision, about)} />
        </div>
      </div>
      <div className="columns narrow-last">
        <ExhibitCard exhibit={portfolioTable(provision, about)} height={300} />
        <ExhibitCard exhibit={profileTable(provision, about)} height={282} />
      </div>
      <YearByYear {...valued} />
      <h2>Is the provision warranted?</h2>
      <RelevanceFields />
      <div className="columns">
        <ExhibitCard exhibit={relevanceChart(provision, 'entry', oldestJoiner, about)} height={200} />
        <ExhibitCard exhibit={relevanceChart(provision, 'costRatio', oldestJoiner, about)} height={200} />
      </div>
      <ExhibitCard exhibit={ageGroupsTable(provision, oldestJoiner, about)} />
    </>
  );
}

function YearByYear({ provision, about }: Valued) {
  const [wanted, setWanted] = useState(60);
  const ages = provision.average.futures.map(([{ age }]) => age);
  const age = ages.includes(wanted) ? wanted : ages[0];
  const picker = (
    <SelectField
      bare
      label="Age in detail"
      value={age}
      choices={ages.map((each) => [each, `From age ${each}`])}
      onChange={setWanted}
    />
  );
  return <ExhibitCard exhibit={yearsTable(provision, age, about)} controls={picker} height={300} />;
}
