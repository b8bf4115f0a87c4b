import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/source-serif-4/wght.css';
import './theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { resumeWork } from './projects/session';
import { App } from './shell/App';
import { keepFocus } from './shell/keep-focus';
import { keepOffline } from './shell/offline';
import { startTheme } from './shell/theme';

startTheme();
keepOffline();
keepFocus();

void resumeWork().then(() =>
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);
