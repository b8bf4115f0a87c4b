import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { linkTo } from '../shell/route';

export function NextStep({ path, children }: { path: string; children: ReactNode }) {
  return (
    <a className="next-step" href={linkTo('claims', path)}>
      {children}
      <ArrowRight aria-hidden />
    </a>
  );
}
