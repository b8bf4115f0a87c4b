import type { ReactNode } from 'react';
import type { Sample, StudySample } from '../../src/samples/sample';
import { Button } from '../controls/Button';
import { attempt } from '../store/edits';
import { openSample } from './session';

/** For a page that lacks data. */
export function SampleButton({ sample, children }: { sample: Sample | StudySample; children: ReactNode }) {
  return (
    <Button
      title="It opens as another project, and this one stays in the Project menu"
      onClick={() => attempt(() => openSample(sample))}
    >
      {children}
    </Button>
  );
}
