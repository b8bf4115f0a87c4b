import type { ComponentType } from 'react';
import type { MethodId } from '../../src/methods/registry';

export interface Tab {
  /** Its address is #/methods/id. */
  id: MethodId;
  /** The heading it has under More. Common methods have none, and a tab always in view. */
  family?: string;
  View: ComponentType;
}
