import { useId, useMemo } from 'react';
import type { Story } from '../../../src/claims/explore/story';
import type { Basis } from '../../../src/claims/overview';
import type { ClaimsStudy } from '../../../src/claims/study';
import { claimPaths, claimYears } from '../../../src/exhibits/claims/exploration';
import { quickOnClaims } from '../../../workers/claim-tasks';
import { TextField } from '../../controls/fields';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { Outcome } from '../../work/Outcome';
import type { Task } from '../../work/runner';
import { useWork } from '../../work/use-work';
import { workers } from '../../work/workers';
import { linkToClaim, useLinkedClaim } from '../claim-link';
import { useAbout, useClaims } from '../use-claims';

const tell: Task<{ study: ClaimsStudy; id?: string }, Story & Basis> = ({ study, id }, { signal }) =>
  quickOnClaims(workers, 'claims', signal).story(study, id);

export function OneClaim() {
  const { study } = useClaims();
  const id = useLinkedClaim();
  const work = useWork(
    useMemo(() => ({ study, id }), [study, id]),
    tell,
  );
  const story = work.answer?.value;
  const list = useId();
  return (
    <>
      <div className="card fields">
        <TextField
          label="Claim id"
          width={24}
          list={list}
          value={id ?? story?.claim.id ?? ''}
          onCommit={(text) => location.assign(linkToClaim(text.trim()))}
        />
        <datalist id={list}>
          {story?.largest.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </datalist>
        <p className="aside muted">
          Type any id and press Enter, or clear the field to pick from the largest open claims.
        </p>
      </div>
      <Outcome work={work}>{drawStory}</Outcome>
    </>
  );
}

const drawStory = (story: Story & Basis) => <History story={story} />;

function History({ story }: { story: Story & Basis }) {
  const about = useAbout(story);
  return (
    <div className="columns">
      <ExhibitCard exhibit={claimPaths(story, about)} height={280} />
      <ExhibitCard exhibit={claimYears(story, about)} height={330} />
    </div>
  );
}
