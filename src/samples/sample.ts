import type { Project } from '../project/schema';

export interface Sample {
  name: string;
  description: string;
  project(): Project;
}

/** A sample for one page. It is generated when it is opened, so it does not weigh on the first screen. */
export interface StudySample extends Omit<Sample, 'project'> {
  page: string;
  project(): Promise<Project>;
}
