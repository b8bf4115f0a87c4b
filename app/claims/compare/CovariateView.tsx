import { useMemo } from 'react';
import { studyState } from '../../../src/claims/comparison/covariate';
import { variantId } from '../../../src/claims/learning/variants';
import type { ClaimsStudy } from '../../../src/claims/study';
import {
  bandsTable,
  clustersTable,
  pairedTable,
  type Arm,
} from '../../../src/exhibits/claim-learning/covariate';
import { formatValue } from '../../../src/exhibits/format';
import { listOf } from '../../../src/phrases';
import { fitInPool } from '../../../workers/claim-learning';
import { quickOnClaims } from '../../../workers/claim-tasks';
import type { Control } from '../../../workers/workers';
import { Checkbox, SelectField } from '../../controls/fields';
import { Message, Warnings } from '../../controls/Message';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { linkTo } from '../../shell/route';
import { Outcome } from '../../work/Outcome';
import { useWork } from '../../work/use-work';
import { workers } from '../../work/workers';
import { useAbout, useClaims } from '../use-claims';
import { changeComparison, compare, type Compared, type Request } from './compared';

const outlineOf = (study: ClaimsStudy, { signal }: Control) =>
  quickOnClaims(workers, 'claimLearning', signal).outline(study);

export function CovariateView({ request }: { request: Request }) {
  const work = useWork(request.setup.study, outlineOf);
  return (
    <Outcome work={work}>
      {({ covariates }) =>
        covariates.length > 0 ? (
          <Study request={request} covariates={covariates} />
        ) : (
          <Message tone="info">
            <p>
              This study asks whether a covariate, such as the victim’s impairment (AIPP), improves the
              reserves. The claims file has none in use:{' '}
              <a href={linkTo('claims')}>import one with further columns</a>.
            </p>
          </Message>
        )
      }
    </Outcome>
  );
}

interface Order {
  request: Request;
  key: string;
  name: string;
  zeroIsMissing: boolean;
}

async function study({ request, key, name, zeroIsMissing }: Order, { signal, onProgress }: Control) {
  const { setup } = request;
  const profile = await quickOnClaims(workers, 'claimLearning', signal).profile(setup, {
    key,
    zeroIsMissing,
  });
  const learning = { ...setup.learning, ignored: setup.learning.ignored.filter((each) => each !== name) };
  const arms: (Arm & Compared)[] = [];
  for (const isUsed of [true, false]) {
    const own = {
      ...setup,
      learning,
      state: studyState(setup.state),
      restriction: { key, zeroIsMissing, isUsed },
    };
    const control = { signal, onProgress: (share: number) => onProgress?.((arms.length + share) / 2) };
    const compared = await compare(
      { ...request, setup: own, methods: ['state', variantId(learning)] },
      control,
    );
    arms.push({ ...compared, validation: await fitInPool(workers, 'validating', own, { signal }) });
  }
  const warnings = [...new Set([...profile.warnings, ...arms.flatMap((arm) => arm.warnings)])];
  const assumptions = [
    `Claims whose ${name} is known${zeroIsMissing ? ' and not 0' : ''}`,
    ...arms[0].assumptions,
  ];
  return { ...arms[0], assumptions, warnings, profile, arms: [arms[0], arms[1]] as const };
}

function Study({ request, covariates }: { request: Request; covariates: Compared['covariates'] }) {
  const choices = useClaims().saved.comparison ?? {};
  const withKey = (wanted?: string) => covariates.find((each) => each.key === wanted);
  const { key, name, type } = withKey(choices.covariate) ?? withKey('aipp') ?? covariates[0];
  const zeroIsMissing = type === 'number' && (choices.zeroIsMissing ?? key === 'aipp');
  const work = useWork(
    useMemo(() => ({ request, key, name, zeroIsMissing }), [request, key, name, zeroIsMissing]),
    study,
  );
  return (
    <>
      <div className="fields compare-choices">
        <SelectField
          label="Does this covariate help?"
          value={key}
          choices={covariates.map((each) => [each.key, each.name])}
          onChange={(covariate) =>
            changeComparison(`study the covariate ${covariate}`, { covariate, zeroIsMissing: undefined })
          }
        />
        {type === 'number' && (
          <Checkbox
            label="0 means unknown"
            checked={zeroIsMissing}
            onChange={(checked) =>
              changeComparison(`read a covariate of 0 as ${checked ? 'unknown' : 'a value'}`, {
                zeroIsMissing: checked,
              })
            }
          />
        )}
      </div>
      <Outcome work={work}>{(result) => <Findings result={result} />}</Outcome>
    </>
  );
}

function Findings({ result }: { result: Awaited<ReturnType<typeof study>> }) {
  const about = useAbout(result);
  const { profile, arms, warnings } = result;
  const effects = arms[0].backtest.records.flatMap(({ method, summary }, at) => {
    const without = arms[1].backtest.records[at].summary?.claimRmse;
    if (!summary || !without) return [];
    const change = summary.claimRmse / without - 1;
    const size = formatValue(Math.abs(change), { format: 'percent' }, about.context);
    return `${size} ${change > 0 ? 'higher' : 'lower'} for the ${method === 'state' ? 'state' : 'learning'} model`;
  });
  return (
    <>
      {effects.length > 0 && (
        <p>
          <strong>
            With {profile.name}, the back-test’s error by claim is {listOf(effects)}.
          </strong>{' '}
          <span className="muted">On a few hundred claims, chance alone can move it by a few per cent.</span>
        </p>
      )}
      <Warnings warnings={warnings} />
      <ExhibitCard exhibit={pairedTable(profile.name, arms, about)} />
      <ExhibitCard exhibit={bandsTable(profile, about)} />
      <ExhibitCard exhibit={clustersTable(profile, about)} />
    </>
  );
}
