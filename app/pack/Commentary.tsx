import { useId, useRef } from 'react';
import { cautionOn, commentaryOf } from '../../src/pack/recipe';
import type { Commentary, Recipe } from '../../src/pack/schema';
import { Button } from '../controls/Button';
import { Message } from '../controls/Message';
import { useStore, type Gesture } from '../store/store';
import { changeRecipe } from './change-recipe';

interface Props {
  commentary?: Commentary;
  placeholder: string;
  put: (recipe: Recipe, commentary?: Commentary) => Recipe;
}

/** Saved as she types. One visit to the field is one undo step. */
export function CommentaryField({ commentary, placeholder, put }: Props) {
  const id = useId();
  const visit = useRef<Gesture>(undefined);
  const caution = useStore(({ project }) => cautionOn(commentary, project));
  const write = (label: string, text: string, gesture?: Gesture) =>
    changeRecipe(label, (recipe, project) => put(recipe, commentaryOf(project, text)), gesture);
  return (
    <>
      <div className="field">
        <label htmlFor={id}>Commentary</label>
        <textarea
          id={id}
          rows={2}
          value={commentary?.text ?? ''}
          placeholder={placeholder}
          onFocus={() => (visit.current = {})}
          onChange={({ target }) => write('write commentary', target.value, visit.current)}
        />
      </div>
      {caution && (
        <Message tone="warning">
          <div className="row">
            {caution} The pack says so until you edit or confirm it.
            <Button onClick={() => write('confirm the commentary', commentary!.text)}>It still holds</Button>
          </div>
        </Message>
      )}
    </>
  );
}
