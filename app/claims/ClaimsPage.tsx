import './claims.css';
import type { ComponentType } from 'react';
import * as v from 'valibot';
import { learningOptionsSchema } from '../../src/claims/learning/schema';
import { STATE_OPTIONS } from '../../src/claims/state/options';
import { SCOPE_OPTIONS } from '../../src/claims/study';
import { Button } from '../controls/Button';
import { Message } from '../controls/Message';
import { NotHeldHeader } from '../scenarios/NotHeld';
import { onDemand } from '../shell/on-demand';
import { TabbedPage } from '../shell/TabbedPage';
import { Files } from './import/Files';
import { changeClaims, useSavedClaims } from './use-claims';

/** A project edited by hand may hold options that nothing takes. */
const SETTINGS = [
  { field: 'scope', name: 'scope', schema: SCOPE_OPTIONS },
  { field: 'stateModel', name: 'state model', schema: STATE_OPTIONS },
  { field: 'learning', name: 'learning model', schema: learningOptionsSchema },
] as const;

/** A step is shown once there are claims to work on, and asks for them until then. */
function step(path: string | undefined, label: string, Step: ComponentType) {
  function View() {
    const saved = useSavedClaims();
    if (!saved?.claims || !saved.movements) return <Files />;
    const refused = SETTINGS.find(({ field, schema }) => !v.is(schema, saved[field] ?? {}));
    if (!refused) return <Step />;
    const { field, name } = refused;
    return (
      <Message tone="error">
        <div className="row">
          This project has a setting for the {name} that Runoff does not accept. The claims are safe.
          <Button onClick={() => changeClaims(`reset the ${name} of large claims`, { [field]: undefined })}>
            Reset the {name}
          </Button>
        </div>
      </Message>
    );
  }
  return { path, label, View };
}

const STEPS = [
  step(
    undefined,
    '1. Import',
    onDemand(() => import('./import/ImportStep')),
  ),
  step(
    'explore',
    '2. Explore',
    onDemand(() => import('./explore/ExploreStep')),
  ),
  step(
    'states',
    '3. State model',
    onDemand(() => import('./states/StateStep')),
  ),
  step(
    'learning',
    '4. Learning models',
    onDemand(() => import('./learning/LearningStep')),
  ),
  step(
    'compare',
    '5. Compare',
    onDemand(() => import('./compare/CompareStep')),
  ),
];

export default function ClaimsPage() {
  return <TabbedPage title="Large claims" views={STEPS} Header={NotHeldHeader} />;
}
