import './methods.css';
import { methodOf } from '../../src/methods/registry';
import { Menu } from '../controls/Menu';
import { Tab, Tabs } from '../controls/Tabs';
import { PageHeader } from '../shell/PageHeader';
import { linkTo, useRoute } from '../shell/route';
import { useThemed } from '../shell/theme';
import { CompareTab } from './compare/CompareTab';
import { TABS } from './tabs';

const MORE = [...new Set(TABS.flatMap(({ family }) => family ?? []))].map((heading) => ({
  heading,
  commands: TABS.filter(({ family }) => family === heading).map(({ id }) => ({
    label: methodOf(id).name,
    run: () => location.assign(linkTo('methods', id)),
  })),
}));

export default function MethodsPage() {
  const [, wanted] = useRoute();
  const themed = useThemed();
  const current = TABS.find(({ id }) => id === wanted);
  const View = current?.View ?? CompareTab;
  return (
    <>
      <PageHeader title="Methods">
        <Tabs label="Methods">
          <Tab href={linkTo('methods')} isCurrent={!current}>
            Compare
          </Tab>
          {TABS.filter((tab) => !tab.family || tab === current).map(({ id }) => (
            <Tab key={id} href={linkTo('methods', id)} isCurrent={id === current?.id}>
              <i style={{ background: themed(methodOf(id).colour) }} />
              {methodOf(id).name}
            </Tab>
          ))}
          <Menu look="quiet" label="More" groups={MORE} />
        </Tabs>
      </PageHeader>
      <View key={current?.id} />
    </>
  );
}
