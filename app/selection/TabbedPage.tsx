import '../methods/methods.css';
import type { ComponentType } from 'react';
import { PageHeader } from '../shell/PageHeader';
import { linkTo, useRoute } from '../shell/route';

interface Tab {
  /** The first tab has none, and is shown for any unknown address. */
  path?: string;
  label: string;
  View: ComponentType;
}

export function TabbedPage({ title, tabs }: { title: string; tabs: Tab[] }) {
  const [page, wanted] = useRoute();
  const current = tabs.find(({ path }) => path === wanted) ?? tabs[0];
  return (
    <>
      <PageHeader title={title}>
        <nav className="tabs" aria-label={title}>
          {tabs.map((tab) => (
            <a
              key={tab.label}
              href={tab.path ? linkTo(page, tab.path) : linkTo(page)}
              aria-current={tab === current ? 'page' : undefined}
            >
              {tab.label}
            </a>
          ))}
        </nav>
      </PageHeader>
      <current.View />
    </>
  );
}
