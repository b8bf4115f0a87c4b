import './methods.css';
import { Suspense } from 'react';
import { methodOf } from '../../src/methods/registry';
import { Menu } from '../controls/Menu';
import { PageHeader } from '../shell/PageHeader';
import { linkTo, useRoute } from '../shell/route';
import { CompareTab } from './CompareTab';
import { TABS } from './tabs';

const FAMILIES = [...new Set(TABS.flatMap(({ family }) => family ?? []))];

export default function MethodsPage() {
  const [, wanted] = useRoute();
  const current = TABS.find(({ id }) => id === wanted);
  const View = current?.View ?? CompareTab;
  const more = FAMILIES.map((family) =>
    TABS.filter((tab) => tab.family === family).map(({ id }, index) => ({
      label: methodOf(id).name,
      hint: index === 0 ? family : undefined,
      run: () => location.assign(linkTo('methods', id)),
    })),
  );
  return (
    <>
      <PageHeader title="Methods">
        <nav className="tabs" aria-label="Methods">
          <a href={linkTo('methods')} aria-current={current ? undefined : 'page'}>
            Compare
          </a>
          {TABS.filter((tab) => !tab.family || tab === current).map(({ id }) => (
            <a key={id} href={linkTo('methods', id)} aria-current={id === current?.id ? 'page' : undefined}>
              <i style={{ background: methodOf(id).colour }} />
              {methodOf(id).name}
            </a>
          ))}
          {more.length > 0 && <Menu look="quiet" label="More" groups={more} />}
        </nav>
      </PageHeader>
      <Suspense key={current?.id}>
        <View />
      </Suspense>
    </>
  );
}
