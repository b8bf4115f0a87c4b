import { recipeOf } from '../../src/pack/recipe';
import type { Recipe } from '../../src/pack/schema';
import type { Project } from '../../src/project/schema';
import { changeProject } from '../store/edits';
import type { Gesture } from '../store/store';

export function changeRecipe(
  label: string,
  change: (recipe: Recipe, project: Project) => Recipe,
  gesture?: Gesture,
): void {
  changeProject(label, (project) => ({ ...project, pack: change(recipeOf(project), project) }), gesture);
}
