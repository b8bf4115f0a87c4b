import { Fragment } from 'react';
import { factsOf } from '../../src/pack/assemble';
import {
  changeItem,
  DEFAULT_TITLE,
  recipeOf,
  SECTION_NAMES,
  segmentsOf,
  titleOf,
} from '../../src/pack/recipe';
import type { ExhibitItem, Item } from '../../src/pack/schema';
import type { Project } from '../../src/project/schema';
import { Button } from '../controls/Button';
import { Checklist } from '../controls/Checklist';
import { TextField } from '../controls/fields';
import { linkTo } from '../shell/route';
import { show } from '../store/store';
import { changeRecipe } from './change-recipe';
import { CommentaryField } from './Commentary';
import { scopeOf } from './Contents';
import { pageAt } from './page-at';

export function CoverEditor({ project }: { project: Project }) {
  const { title = '', commentary } = recipeOf(project);
  return (
    <section className="card stack pack-editor" aria-label="Cover">
      <h2>Cover</h2>
      <TextField
        label="Title"
        placeholder={DEFAULT_TITLE}
        value={title}
        onCommit={(text) =>
          changeRecipe('name the pack', (recipe) => ({ ...recipe, title: text.trim() || undefined }))
        }
      />
      <CommentaryField
        commentary={commentary}
        placeholder="What the committee should take away"
        put={(recipe, next) => ({ ...recipe, commentary: next })}
      />
      <dl>
        {factsOf(project, []).map(([name, value]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{name === 'Seed' ? 'Those of the simulations in the pack' : value}</dd>
          </Fragment>
        ))}
      </dl>
    </section>
  );
}

export function ItemEditor({ project, item }: { project: Project; item: Item }) {
  const choose = (segments?: string[]) =>
    changeRecipe(`choose the segments of “${titleOf(item)}”`, (recipe) =>
      changeItem(recipe, item.id, { segments }),
    );
  const isBySegment = 'section' in item || item.exhibit.measure !== undefined;
  const ids = project.segments.map(({ id }) => id);
  return (
    <section className="card stack pack-editor" aria-label="Chosen item">
      <header>
        <div>
          <h2>{titleOf(item)}</h2>
          <p className="muted">
            {'section' in item ? SECTION_NAMES[item.section].holds : <Origin project={project} item={item} />}
          </p>
        </div>
        {isBySegment &&
          (ids.length > 1 || (ids.length === 1 && item.segments && item.segments.join() !== ids[0])) && (
            <Checklist
              label={scopeOf(project, item)}
              title="Segments"
              choices={project.segments.map(({ id, name }) => [id, name])}
              chosen={item.segments ?? ids}
              onChange={(chosen) => choose(chosen.length === ids.length ? undefined : chosen)}
            >
              <Button onClick={() => choose(undefined)}>Every segment</Button>
              <Button onClick={() => choose([])}>None</Button>
            </Checklist>
          )}
      </header>
      <CommentaryField
        commentary={item.commentary}
        placeholder="Printed above these figures"
        put={(recipe, commentary) => changeItem(recipe, item.id, { commentary })}
      />
    </section>
  );
}

function Origin({ project, item }: { project: Project; item: ExhibitItem }) {
  const { route, measure, choices } = item.exhibit;
  const segment = segmentsOf(project, item).at(0);
  return (
    <>
      From{' '}
      <a
        href={linkTo(route)}
        onClick={() => measure !== undefined && segment && show({ segmentId: segment.id, measure })}
      >
        {pageAt(route).label}
      </a>
      {measure !== undefined && `, on ${measure}`}
      {choices.map(({ label, value }) => `. ${label}: ${value}`)}
    </>
  );
}
