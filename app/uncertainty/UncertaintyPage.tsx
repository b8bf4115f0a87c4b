import '../methods/methods.css';
import './uncertainty.css';
import { lazy, Suspense } from 'react';
import { Tab, Tabs } from '../controls/Tabs';
import { PageHeader } from '../shell/PageHeader';
import { linkTo, useRoute } from '../shell/route';
import { DistributionView } from './DistributionView';

const AggregationView = lazy(() => import('./AggregationView'));

const VIEWS = [
  { path: [], label: 'To ultimate', view: <DistributionView key="ultimate" subject="reserve" /> },
  {
    path: ['one-year'],
    label: 'One year',
    view: <DistributionView key="one-year" subject="one-year cost" />,
  },
  { path: ['segments'], label: 'All segments', view: <AggregationView /> },
];

export default function UncertaintyPage() {
  const [, wanted] = useRoute();
  const current = VIEWS.find(({ path }) => path[0] === wanted) ?? VIEWS[0];
  return (
    <>
      <PageHeader title="Uncertainty">
        <Tabs label="Uncertainty">
          {VIEWS.map(({ path, label }) => (
            <Tab key={label} href={linkTo('uncertainty', ...path)} isCurrent={label === current.label}>
              {label}
            </Tab>
          ))}
        </Tabs>
      </PageHeader>
      <Suspense>{current.view}</Suspense>
    </>
  );
}
