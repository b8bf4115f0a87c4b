import { emptyProject } from '../project/project';

export const inflationProject = () => emptyProject('Inflation (synthetic)');
