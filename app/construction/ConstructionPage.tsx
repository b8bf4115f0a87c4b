import '../methods/methods.css';
import './construction.css';
import type { ComponentProps } from 'react';
import { STUDY_SAMPLES } from '../../src/samples/studies';
import { SampleButton } from '../projects/SampleButton';
import { NotHeldHeader } from '../scenarios/NotHeld';
import { PageHeader } from '../shell/PageHeader';
import { TabbedPage } from '../shell/TabbedPage';
import { CapitalTab } from './CapitalTab';
import { DataTab } from './DataTab';
import { useShownLine } from './edits';
import { FactorsTab, TestsTab } from './FactorsTab';
import { ClaimsButton, TrianglesButton } from './imports';
import { LineMenu } from './LineMenu';
import { onLine } from './OnLine';
import { RegulatoryTab } from './RegulatoryTab';
import { ReservesTab } from './ReservesTab';
import { RiskTab } from './RiskTab';
import { SeparationTab } from './SeparationTab';

const VIEWS = [
  { label: 'Estimate', View: onLine(ReservesTab) },
  { path: 'data', label: 'Claims data', View: onLine(DataTab) },
  { path: 'factors', label: 'Factors', View: onLine(FactorsTab) },
  { path: 'risk', label: 'Risk', View: onLine(RiskTab) },
  { path: 'capital', label: 'Capital', View: CapitalTab },
  { path: 'separation', label: 'Separation', View: onLine(SeparationTab) },
  { path: 'tests', label: 'Tests', View: onLine(TestsTab) },
  { path: 'regulatory', label: 'Regulatory', View: onLine(RegulatoryTab) },
];

export default function ConstructionPage() {
  return useShownLine() ? <TabbedPage title="Construction" views={VIEWS} Header={Header} /> : <Start />;
}

function Header({ title, children }: ComponentProps<typeof PageHeader>) {
  return (
    <NotHeldHeader title={title}>
      {children}
      <LineMenu />
    </NotHeldHeader>
  );
}

function Start() {
  return (
    <>
      <PageHeader title="Construction" />
      <section className="card stack construction-start">
        <h2>Reserve ten-year construction covers</h2>
        <p>
          Decennial liability and building damage need two provisions: the PSAP, for claims that have
          occurred, and the PSNEM, for claims yet to appear on sites already insured. This page gives both,
          with their one-year risk under inflation and the regulatory scale.
        </p>
        <p>
          It needs a row for each <strong>site-opening year (DROC)</strong>, <strong>occurrence year</strong>{' '}
          and <strong>valuation</strong>, with cumulative <strong>paid</strong> and <strong>incurred</strong>.
          A column that names the line splits a file into several. Premiums and counts can follow.
        </p>
        <div className="row">
          <ClaimsButton look="primary">Import records</ClaimsButton>
          <TrianglesButton />
          <SampleButton sample={STUDY_SAMPLES.decennial}>Try decennial liability</SampleButton>
          <SampleButton sample={STUDY_SAMPLES.buildingDamage}>Try building damage</SampleButton>
        </div>
      </section>
    </>
  );
}
