import { figuresDigest, fingerprintOf } from '../../src/pack/fingerprint';
import { addItem, recipeOf } from '../../src/pack/recipe';
import type { Address, Item } from '../../src/pack/schema';
import { sameValue } from '../../src/scenarios/differences';
import { cardsIn, exhibitsOnPage, isUnsettled } from '../exhibits/exporting';
import type { View } from '../exhibits/view-choices';
import { pageAt } from './page-at';
import { currentRoute } from '../shell/route';
import { inform } from '../store/notices';
import { useStore } from '../store/store';
import { currentWorkspace } from '../store/workspace';
import { isWorkInHand } from '../work/runner';
import { changeRecipe } from './change-recipe';

/** Notes where a card's exhibit is, so that the pack can work it out again. Its figures are not kept. */
export function addToPack(card: Element, view: View): void {
  const exhibit = exhibitsOnPage.get(card);
  // She has left the page.
  if (!exhibit) return;
  const { title, type } = exhibit;
  const state = useStore.getState();
  const route = currentRoute();
  const workspace = pageAt(route).standsAlone ? undefined : currentWorkspace(state);
  const alike = cardsIn(card.closest('main')!).filter((other) => {
    const each = exhibitsOnPage.get(other)!;
    return each.title === title && each.type === type;
  });
  const address: Address = {
    route,
    title,
    type,
    place: alike.indexOf(card),
    ...view,
    ...(workspace && { measure: workspace.input.measure }),
  };
  const isSame = (item: Item) => {
    if (!('exhibit' in item)) return false;
    const { seen: _, ...other } = item.exhibit;
    return (
      sameValue(other, address) &&
      (!workspace || !item.segments || item.segments.includes(workspace.segmentId))
    );
  };
  if (recipeOf(state.project).items.some(isSame)) return inform(`“${title}” is already in the pack.`);

  const isFinal = !isUnsettled(card) && !isWorkInHand();
  const seen = {
    segmentId: workspace?.segmentId ?? '',
    inputs: fingerprintOf(state.project),
    figures: figuresDigest(exhibit),
  };
  changeRecipe(`add “${title}” to the pack`, (recipe) =>
    addItem(recipe, {
      exhibit: { ...address, ...(isFinal && { seen }) },
      ...(workspace && { segments: [workspace.segmentId] }),
    }),
  );
  inform(`Added “${title}” to the pack. It is worked out afresh each time you export.`);
}
