import type { Source } from '../../src/selection/schema';
import { sourceName } from '../../src/selection/sources';
import { linkTo } from '../shell/route';
import { show } from '../store/store';

/** To the method's tab, on the source's triangle. */
export function MethodLink({ source }: { source: Source }) {
  return (
    <a href={linkTo('methods', source.method)} onClick={() => show({ measure: source.measure })}>
      {sourceName(source)}
    </a>
  );
}
