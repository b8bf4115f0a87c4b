import '../methods/methods.css';
import './development.css';
import { lazy, Suspense } from 'react';
import { ReserveHeader } from '../methods/ReserveHeader';
import { linkTo, useRoute } from '../shell/route';
import { LinkRatiosView } from './LinkRatiosView';

const VIEWS = [
  { path: [], label: 'Link ratios', View: LinkRatiosView },
  { path: ['tail'], label: 'Tail', View: lazy(() => import('./TailView')) },
  { path: ['diagnostics'], label: 'Diagnostics', View: lazy(() => import('./DiagnosticsView')) },
];

export default function DevelopmentPage() {
  const [, wanted] = useRoute();
  const current = VIEWS.find(({ path }) => path[0] === wanted) ?? VIEWS[0];
  return (
    <>
      <ReserveHeader title="Development">
        <nav className="tabs development-views" aria-label="Development">
          {VIEWS.map(({ path, label }) => (
            <a
              key={label}
              href={linkTo('development', ...path)}
              aria-current={label === current.label ? 'page' : undefined}
            >
              {label}
            </a>
          ))}
        </nav>
      </ReserveHeader>
      <Suspense key={current.label}>
        <current.View />
      </Suspense>
    </>
  );
}
