import type { Candidate } from '../../../src/claims/portfolio/covariates';
import type { Scope } from '../../../src/claims/study';
import { Checkbox } from '../../controls/fields';
import { changeScope } from '../use-claims';

export function Covariates({ scope, candidates }: { scope: Scope; candidates: Candidate[] }) {
  const choose = ({ key, name, doubt }: Candidate, isUsed: boolean) => {
    const listed = (keys: string[], isIn: boolean) => [
      ...keys.filter((other) => other !== key),
      ...(isIn ? [key] : []),
    ];
    changeScope(`${isUsed ? 'use' : 'leave out'} the covariate ${name}`, {
      included: listed(scope.included, isUsed && doubt !== undefined),
      excluded: listed(scope.excluded, !isUsed && doubt === undefined),
    });
  };
  return (
    <div className="claims-covariates">
      <p className="muted">
        Keep only what is known when a claim is reported. A column that records how it ended makes every model
        look better than it is.
      </p>
      {candidates.map((candidate) => {
        const { key, name, kind, doubt } = candidate;
        return (
          <Checkbox
            key={key}
            label={`${name} (${kind}${doubt ? `; ${doubt}` : ''})`}
            checked={!scope.excluded.includes(key) && (!doubt || scope.included.includes(key))}
            onChange={(isUsed) => choose(candidate, isUsed)}
          />
        );
      })}
    </div>
  );
}
