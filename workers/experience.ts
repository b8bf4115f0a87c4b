import type { Experience, Study } from '../src/experience/schema';
import { lightFirst, withoutText } from '../src/records/stored';
import type { Workers } from './workers';

/** The tasks that read the members, who cross only to a worker that lacks them. */
export function onMembers(workers: Workers, signal?: AbortSignal) {
  const tasks = workers.quick('experience', signal);
  const lightStudy = (study: Study) => ({ ...study, members: study.members && withoutText(study.members) });
  const light = (experience: Experience) => ({ ...experience, study: lightStudy(experience.study) });
  return {
    observationOf: (study: Study) => lightFirst(lightStudy(study), study, tasks.observationOf),
    increasingRiskOf: (experience: Experience) =>
      lightFirst(light(experience), experience, tasks.increasingRiskOf),
    increasingRiskLine: (experience: Experience) =>
      lightFirst(light(experience), experience, tasks.increasingRiskLine),
  };
}
