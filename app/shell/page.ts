import type { LucideIcon } from 'lucide-react';
import type { OnDemand } from './on-demand';

export interface Page {
  /** Its address is #/path. */
  path: string;
  label: string;
  icon: LucideIcon;
  /** A rule parts it from the pages above. */
  startsGroup?: boolean;
  /** It has data of its own, so it is shown even when the project has no triangle. */
  standsAlone?: boolean;
  /** Mounted afresh for each project and, unless it stands alone, for each segment and measure. */
  View: OnDemand;
}
