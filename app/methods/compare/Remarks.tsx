import './compare.css';
import { Fragment } from 'react';
import { methodOf, type MethodId } from '../../../src/methods/registry';
import { linkTo } from '../../shell/route';

/** What there is to say of several methods. Those with the same remark share a line. */
export function Remarks({ remarks }: { remarks: readonly (readonly [MethodId, string])[] }) {
  const byText = new Map<string, MethodId[]>();
  for (const [id, text] of remarks) byText.set(text, [...(byText.get(text) ?? []), id]);
  return (
    <dl className="remarks">
      {Array.from(byText, ([text, ids]) => (
        <div key={text}>
          <dt>
            {ids.map((id, index) => (
              <Fragment key={id}>
                {index > 0 && ', '}
                <a href={linkTo('methods', id)}>{methodOf(id).name}</a>
              </Fragment>
            ))}
          </dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}
