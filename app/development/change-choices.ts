import type { DevelopmentChoices } from '../../src/development/choices';
import { updateChoices } from '../../src/project/project';
import { changeSegment } from '../store/edits';

export function changeChoices(
  label: string,
  change: (choices: DevelopmentChoices) => DevelopmentChoices,
): void {
  changeSegment(label, (segment, measure) => updateChoices(segment, measure, change));
}
