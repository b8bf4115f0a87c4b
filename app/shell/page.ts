import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';

export interface Page {
  /** Its address is #/path. */
  path: string;
  label: string;
  icon: LucideIcon;
  /** Shown only when the project has a segment, and mounted afresh for each segment and measure. */
  View: ComponentType;
}
