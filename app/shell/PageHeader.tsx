import type { ReactNode } from 'react';

/** A page's title, with its answer or its tabs beside it. It stays in view while the page scrolls. */
export function PageHeader({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <header className="page-header">
      <h1>{title}</h1>
      {children}
    </header>
  );
}
