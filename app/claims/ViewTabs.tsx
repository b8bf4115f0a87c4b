import { Tab, Tabs } from '../controls/Tabs';
import { linkTo, useRoute } from '../shell/route';

interface View {
  /** The first view has none, and is shown for any unknown address. */
  path?: string;
  label: string;
}

/** The view of a step that the address asks for. */
export function useView<Each extends View>(views: readonly Each[]): Each {
  const [, , wanted] = useRoute();
  return views.find(({ path }) => path === wanted) ?? views[0];
}

/** The views of one step, each at #/claims/step/path. */
export function ViewTabs({ step, label, views }: { step: string; label: string; views: readonly View[] }) {
  const current = useView(views);
  return (
    <Tabs label={label}>
      {views.map((view) => (
        <Tab
          key={view.label}
          href={view.path ? linkTo('claims', step, view.path) : linkTo('claims', step)}
          isCurrent={view === current}
        >
          {view.label}
        </Tab>
      ))}
    </Tabs>
  );
}
