import { emptyProject } from '../project/project';

export const largeClaimsProject = () => emptyProject('Large claims (synthetic)');
