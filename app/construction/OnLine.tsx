import { useMemo, type ComponentType } from 'react';
import type { LineInput } from '../../src/construction/model';
import type { Line } from '../../src/construction/schema';
import type { Views } from '../../src/construction/views';
import { lineContext } from '../../src/exhibits/construction/context';
import type { Context } from '../../src/exhibits/exhibit';
import { useStore } from '../store/store';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { DataFields } from './DataFields';
import { useShownLine } from './edits';
import { viewsFor } from './work';

/** What a tab asks its worker about. It is the same object until the line or the units change. */
export interface LineRequest {
  input: LineInput;
  context: Context;
}

export interface LineProps {
  line: Line;
  request: LineRequest;
}

/** A tab about the line on screen. Until its records give triangles, it says why not instead. */
export function onLine(View: ComponentType<LineProps>): ComponentType {
  return function OnLine() {
    const line = useShownLine();
    // A key for each line, so that one's results are never seen under another's name.
    return line && <WithViews key={line.id} line={line} View={View} />;
  };
}

function WithViews({ line, View }: { line: Line; View: ComponentType<LineProps> }) {
  const work = useWork(line.data, viewsFor);
  return (
    <Outcome work={work} remedy={<DataFields line={line} />}>
      {(views, data) => <WithRequest line={line} views={views} data={data} View={View} />}
    </Outcome>
  );
}

interface Props {
  line: Line;
  views: Views;
  /** What the views were made from. */
  data: Line['data'];
  View: ComponentType<LineProps>;
}

function WithRequest({ line, views, data, View }: Props) {
  const units = useStore(({ project }) => project.units);
  const { name, judgement } = line;
  const context = useMemo(() => lineContext(name, data, views, units), [name, data, views, units]);
  const request = useMemo(() => ({ input: { views, judgement }, context }), [views, judgement, context]);
  return <View line={line} request={request} />;
}
