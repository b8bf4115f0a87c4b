import './tabs.css';
import type { ComponentProps, ReactNode } from 'react';

/** Links to the views of a page. Each has an address, so that Back and a bookmark work. */
export function Tabs({ label, children }: { label: string; children: ReactNode }) {
  return (
    <nav className="tabs" aria-label={label}>
      {children}
    </nav>
  );
}

export function Tab({ isCurrent, children, ...link }: ComponentProps<'a'> & { isCurrent: boolean }) {
  return (
    <a aria-current={isCurrent ? 'page' : undefined} {...link}>
      {children}
    </a>
  );
}
