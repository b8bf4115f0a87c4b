import type { Companion } from '../../src/methods/companions';
import { motor } from '../../src/samples/motor';
import { findTriangle } from '../../src/triangle/segment';
import { Button } from '../controls/Button';
import { SampleButton } from '../projects/SampleButton';
import { linkTo } from '../shell/route';
import { startImport } from '../store/importing';
import { useWorkspace } from '../store/workspace';

function Offer({ what }: { what: string }) {
  return (
    <div className="row">
      <Button onClick={() => startImport()}>Import {what}</Button>
      <Button onClick={() => location.assign(linkTo('data'))}>Go to the Data page</Button>
      <SampleButton sample={motor}>Try the motor sample</SampleButton>
    </div>
  );
}

/** The ways to get the triangles that a method has said it needs. Nothing when the segment has them. */
export function NeedsTriangles({ names }: { names: Companion[] }) {
  const { data } = useWorkspace().input;
  return names.every((name) => findTriangle(data, name)) ? null : <Offer what="triangles" />;
}

export function NeedsPremiums() {
  const { series } = useWorkspace().input.data;
  return series.some(({ name }) => name === 'premium' || name === 'exposure') ? null : (
    <Offer what="premiums" />
  );
}
