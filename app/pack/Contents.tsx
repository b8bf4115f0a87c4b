import { ArrowDown, ArrowUp, BookPlus, MessageSquareText, Plus, TriangleAlert, X } from 'lucide-react';
import { useState } from 'react';
import {
  addItem,
  cautionOn,
  moveItem,
  recipeOf,
  removeItem,
  SECTION_NAMES,
  segmentsOf,
  titleOf,
} from '../../src/pack/recipe';
import { SECTION_IDS, type Commentary, type Item } from '../../src/pack/schema';
import { countOf } from '../../src/phrases';
import type { Project } from '../../src/project/schema';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Menu';
import { changeRecipe } from './change-recipe';
import { pageAt } from './page-at';

/** An item's id, or the cover. */
export type Chosen = number | 'cover';

interface Props {
  project: Project;
  chosen: Chosen;
  onChoose: (chosen: Chosen) => void;
}

export function scopeOf(project: Project, item: Item): string {
  if (!item.segments) return 'Every segment';
  const segments = segmentsOf(project, item);
  return segments.length === 1 ? segments[0].name : countOf(segments.length, 'segment');
}

function detailOf(project: Project, item: Item): string {
  if ('section' in item) return item.segments ? scopeOf(project, item) : '';
  const { route, measure } = item.exhibit;
  return [pageAt(route).label, ...(measure === undefined ? [] : [scopeOf(project, item), measure])].join(
    ' · ',
  );
}

function CommentaryMark({ commentary, project }: { commentary?: Commentary; project: Project }) {
  if (!commentary) return null;
  if (cautionOn(commentary, project))
    return <TriangleAlert className="to-confirm" role="img" aria-label="Commentary to confirm" />;
  return <MessageSquareText className="muted" role="img" aria-label="Has commentary" />;
}

/** The recipe in its order. Items move by their arrows or by dragging. */
export function Contents({ project, chosen, onChoose }: Props) {
  const { items, commentary } = recipeOf(project);
  const [dragged, setDragged] = useState<Item>();
  const move = (item: Item, to: number) => {
    if (to < 0 || to >= items.length || items[to] === item) return;
    // Until she chooses one, the first is shown, and that is about to be another.
    onChoose(item.id);
    changeRecipe(`move “${titleOf(item)}” in the pack`, (recipe) => moveItem(recipe, item.id, to));
  };
  const remove = (item: Item, index: number) => {
    onChoose((items[index + 1] ?? items[index - 1])?.id ?? 'cover');
    changeRecipe(`take “${titleOf(item)}” out of the pack`, (recipe) => removeItem(recipe, item.id));
  };
  const absent = SECTION_IDS.filter(
    (section) => !items.some((item) => 'section' in item && item.section === section),
  );
  return (
    <section className="card pack-contents" aria-label="Contents">
      <h2>Contents</h2>
      <ol>
        <li className={chosen === 'cover' ? 'chosen' : undefined}>
          <button
            type="button"
            className="entry"
            aria-current={chosen === 'cover'}
            onClick={() => onChoose('cover')}
          >
            <span className="number" />
            <span className="name">Cover</span>
            <CommentaryMark commentary={commentary} project={project} />
          </button>
        </li>
        {items.map((item, index) => (
          <li key={item.id} className={chosen === item.id ? 'chosen' : undefined}>
            <button
              type="button"
              className="entry"
              aria-current={chosen === item.id}
              draggable
              onClick={() => onChoose(item.id)}
              onDragStart={() => setDragged(item)}
              onDragEnd={() => setDragged(undefined)}
              onDragOver={(event) => dragged && event.preventDefault()}
              onDrop={() => dragged && move(dragged, index)}
            >
              <span className="number">{index + 1}</span>
              <span className="name">
                {titleOf(item)} <small>{detailOf(project, item)}</small>
              </span>
              <CommentaryMark commentary={item.commentary} project={project} />
            </button>
            {chosen === item.id && (
              <>
                <Button
                  look="quiet"
                  icon={ArrowUp}
                  title="Move up"
                  aria-disabled={index === 0}
                  onClick={() => move(item, index - 1)}
                />
                <Button
                  look="quiet"
                  icon={ArrowDown}
                  title="Move down"
                  aria-disabled={index === items.length - 1}
                  onClick={() => move(item, index + 1)}
                />
                <Button
                  look="quiet"
                  icon={X}
                  title="Take out of the pack"
                  onClick={() => remove(item, index)}
                />
              </>
            )}
          </li>
        ))}
      </ol>
      {absent.length > 0 && project.segments.length > 0 && (
        <div>
          <Menu
            label="Add a section"
            icon={Plus}
            groups={[
              absent.map((section) => ({
                label: SECTION_NAMES[section].title,
                run: () =>
                  changeRecipe(`add “${SECTION_NAMES[section].title}” to the pack`, (recipe) =>
                    addItem(recipe, { section }),
                  ),
              })),
            ]}
          />
        </div>
      )}
      <p className="muted">
        To add any table or chart, press <BookPlus role="img" aria-label="Add to pack" /> at its top right.
        The pack keeps no figures: each export works them out from the project as it is then.
      </p>
    </section>
  );
}
