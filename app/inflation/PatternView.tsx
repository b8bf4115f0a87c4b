import { patternChart, sharesChart } from '../../src/exhibits/inflation/patterns';
import type { Patterns } from '../../src/inflation/evidence';
import { isIncurred } from '../../src/methods/study';
import type { Control } from '../../workers/workers';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { PatternFields } from './PatternFields';
import { changeInflation, useInflation, type Request } from './use-inflation';

const findPatterns = ({ input }: Request, { signal }: Control) =>
  workers.quick('inflation', signal).patternsOf(input);

export default function PatternView() {
  const request = useInflation();
  const work = useWork(request, findPatterns);
  const { pattern } = request.input.settings;
  const patterns = work.answer?.value;
  return (
    <>
      <PatternFields
        value={pattern}
        onChange={(label, chosen) => changeInflation(label, { pattern: chosen })}
        frame={request.context.frame}
        shown={patterns?.[pattern === 'diagonal' ? pattern : 'average']}
      >
        <p className="aside muted">
          {isIncurred(request.context)
            ? 'It dates what the incurred triangle leaves to pay, so that each payment meets its own year’s prices.'
            : 'It applies on incurred only. On paid, the projected increments are the payments.'}
        </p>
      </PatternFields>
      <Outcome work={work}>{draw}</Outcome>
    </>
  );
}

function draw(patterns: Patterns, { input: { settings }, context }: Request) {
  const typed = Array.isArray(settings.pattern) ? settings.pattern : undefined;
  return (
    <>
      <div className="columns">
        <ExhibitCard exhibit={patternChart(patterns, typed, true, context)} />
        <ExhibitCard exhibit={patternChart(patterns, typed, false, context)} />
      </div>
      <ExhibitCard exhibit={sharesChart(patterns, context)} />
    </>
  );
}
