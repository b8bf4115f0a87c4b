import type { ComponentProps, ComponentType } from 'react';
import { Tab, Tabs } from '../controls/Tabs';
import { PageHeader } from './PageHeader';
import { linkTo, useRoute } from './route';

interface View {
  /** The first view has none, and is shown for any unknown address. */
  path?: string;
  label: string;
  View: ComponentType;
}

interface Props {
  title: string;
  views: View[];
  Header?: ComponentType<ComponentProps<typeof PageHeader>>;
}

/** A page of several views, each at #/page/path. */
export function TabbedPage({ title, views, Header = PageHeader }: Props) {
  const [page, wanted] = useRoute();
  const current = views.find(({ path }) => path === wanted) ?? views[0];
  return (
    <>
      <Header title={title}>
        <Tabs label={title}>
          {views.map(({ path, label }) => (
            <Tab
              key={label}
              href={path ? linkTo(page, path) : linkTo(page)}
              isCurrent={path === current.path}
            >
              {label}
            </Tab>
          ))}
        </Tabs>
      </Header>
      <current.View key={current.path} />
    </>
  );
}
