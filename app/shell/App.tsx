import './shell.css';
import { useEffect, useRef } from 'react';
import { ChartOnDemand } from '../charts/ChartOnDemand';
import { SavingBanner, SavingStatus } from '../projects/SavingState';
import { endImport, useImporting } from '../store/importing';
import { useStore } from '../store/store';
import { currentWorkspace } from '../store/workspace';
import { Boundary } from './Boundary';
import { focusPage } from './keep-focus';
import { NoticeToast } from './NoticeToast';
import { onDemand } from './on-demand';
import type { Page } from './page';
import { PAGES } from './pages';
import { linkTo, useRoute } from './route';
import { StartStrip } from './StartStrip';
import { ThemeButton } from './ThemeButton';
import { TopBar } from './TopBar';
import { UpdateBanner } from './UpdateBanner';
import { useWindowEvents } from './use-window-events';
import { Welcome } from './Welcome';

const ImportDialog = onDemand(() => import('../import/ImportDialog'));

export function App() {
  const route = useRoute();
  const page = PAGES.find(({ path }) => path === route[0]) ?? PAGES[0];
  const importing = useImporting((state) => state.request);
  const isDropping = useWindowEvents();
  const shown = useRef(page);
  useEffect(() => {
    document.title = `${page.label} · Runoff`;
    if (shown.current !== page) focusPage();
    shown.current = page;
    // Every later page has charts, and their code can arrive while its figures are worked out.
    if (page !== PAGES[0]) ChartOnDemand.preload();
  }, [page]);
  return (
    <div className="shell">
      <button type="button" className="skip-link" onClick={focusPage}>
        Skip to the page
      </button>
      <TopBar page={page} />
      <nav className="side-bar" aria-label="Pages">
        {PAGES.map(({ path, label, icon: Icon, startsGroup, View }) => (
          <a
            key={path}
            className={startsGroup ? 'starts-group' : undefined}
            href={linkTo(path)}
            onPointerEnter={View.preload}
            onFocus={View.preload}
            aria-current={path === page.path ? 'page' : undefined}
          >
            <Icon aria-hidden />
            {label}
          </a>
        ))}
        <footer>
          <SavingStatus />
          <ThemeButton />
        </footer>
      </nav>
      <main key={page.path} className="stack" tabIndex={-1}>
        <UpdateBanner />
        <SavingBanner />
        {page === PAGES[0] && <StartStrip />}
        <PageView page={page} route={route.join('/')} />
      </main>
      <Boundary key={importing?.serial} onFault={endImport}>
        {importing && <ImportDialog source={importing.source} onClose={endImport} />}
      </Boundary>
      {isDropping && <div className="drop-cover">Drop a table or a saved project</div>}
      <NoticeToast />
    </div>
  );
}

function PageView({ page: { View, standsAlone }, route }: { page: Page; route: string }) {
  // A key for each triangle, so that one's results are never seen under another's name.
  const subject = useStore((state) => {
    if (standsAlone) return String(state.opened);
    const workspace = currentWorkspace(state);
    return workspace && `${state.opened} ${workspace.segmentId} ${workspace.input.measure}`;
  });
  if (!subject) return <Welcome />;
  return (
    <Boundary key={subject} resetOn={route}>
      <View />
    </Boundary>
  );
}
