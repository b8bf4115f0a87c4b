import { emptyProject } from '../project/project';

export const membersProject = () => emptyProject('Scheme members (synthetic)');
