import { fittedRunOffFan, fittedYearTable } from '../../src/exhibits/calendar-spreads';
import type { Context } from '../../src/exhibits/exhibit';
import type { Outlook } from '../../src/exhibits/uncertainty';
import type { Job } from '../../workers/engine';
import type { Control } from '../../workers/workers';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';

interface Found {
  job: Job;
  outlook: Outlook;
}

const calendarOf = ({ job }: Found, { signal }: Control) =>
  workers.quick('uncertainty', signal).calendarOf(job);

/** A closed form by calendar year. `found` is the request, so that figures never show under another method's name. */
export function FittedYears({ found, context }: { found: Found; context: Context }) {
  const work = useWork(found, calendarOf);
  return (
    <Outcome work={work}>
      {(spreads, { outlook }) =>
        spreads && (
          <div className="columns wide-first">
            <ExhibitCard exhibit={fittedYearTable(outlook, spreads, context)} />
            <ExhibitCard exhibit={fittedRunOffFan(outlook, spreads, context)} />
          </div>
        )
      }
    </Outcome>
  );
}
