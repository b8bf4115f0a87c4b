import { emptyProject } from '../project/project';

export const provisionsProject = () => emptyProject('Provisions (partly synthetic)');
