import type { ComponentProps } from 'react';
import type { ExhibitContext } from '../../src/exhibits/exhibit';
import { PageHeader } from '../shell/PageHeader';
import { useStore } from '../store/store';

// A scenario holds factors and method options, and a closing the selection too. Neither holds a study's own inputs.

/** So that a scenario's name on an export does not seem to fix `inputs` as well. */
export function outsideScenario<Shown extends ExhibitContext>(context: Shown, inputs: string): Shown {
  return context.scenario
    ? { ...context, scenario: `${context.scenario}, which does not hold ${inputs}` }
    : context;
}

/** A page's header, which says that its inputs are not held once the project has a scenario or a closing. */
export function NotHeldHeader(props: ComponentProps<typeof PageHeader>) {
  const isSaid = useStore(
    ({ project }) =>
      Boolean(project.scenarios?.length) || project.segments.some(({ closings }) => closings?.length),
  );
  return (
    <>
      <PageHeader {...props} />
      {isSaid && (
        <p className="muted" role="note">
          The top bar’s scenarios and locked closings do not hold the inputs of this page. To keep them as
          they are today, save the project file.
        </p>
      )}
    </>
  );
}
