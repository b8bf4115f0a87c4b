import { emptyProject } from '../project/project';

export const decennialProject = () => emptyProject('Decennial liability (synthetic)');

export const buildingDamageProject = () => emptyProject('Building damage (synthetic)');
