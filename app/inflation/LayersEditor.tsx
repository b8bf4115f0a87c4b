import { BaseChoice, BaseFields } from './BaseFields';
import type { LayersProps } from './layers';
import { OverlayEditor } from './OverlayEditor';
import { ScenarioImport } from './ScenarioImport';

/** All the layers of future inflation, for a page that does not lay the parts out itself. */
export function LayersEditor(props: LayersProps) {
  const hasBase = props.value.base !== 'none';
  return (
    <div className="columns">
      <div className="card">
        <OverlayEditor {...props} />
      </div>
      <div className="card stack">
        <div className="fields">
          <BaseChoice {...props} />
          <ScenarioImport {...props} />
        </div>
        {hasBase && <BaseFields {...props} />}
      </div>
    </div>
  );
}
