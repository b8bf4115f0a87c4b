import type { Project } from '../project/schema';

export interface Sample {
  name: string;
  description: string;
  project(): Project;
}
