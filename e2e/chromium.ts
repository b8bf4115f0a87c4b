import { accessSync, constants } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { spawnSync } from 'node:child_process';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/**
 * A full Chromium otherwise starts renderers for the toolbar of every hidden window, and emulates a graphics card,
 * which doubles the cost of a journey. The list replaces Playwright's own, so it begins with those that matter here.
 */
const LEAN = [
  '--disable-gpu',
  `--disable-features=${[
    'AvoidUnnecessaryBeforeUnloadCheckSync',
    'DestroyProfileOnBrowserClose',
    'DialMediaRouteProvider',
    'HttpsUpgrades',
    'MediaRouter',
    'OptimizationHints',
    'PaintHolding',
    'Translate',
    'InitialWebUI',
    'PreloadTopChromeWebUI',
    'SpareRendererForSitePerProcess',
    'WebUIOmniboxAimPopup',
    'WebUIOmniboxFullPopup',
    'WebUIOmniboxPopup',
    'WebUIReloadButton',
  ].join()}`,
];

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

const HAS_PACKAGE = process.platform === 'linux' && process.arch === 'x64';

/**
 * Launch options for the Chromium in CHROMIUM_PATH, else one on this machine, else one from npm. The last has
 * no windows or toolbars, which makes it quicker, so `prefersBare` puts it before the machine's.
 */
export async function launchOptions({ prefersBare = false } = {}) {
  if (prefersBare && HAS_PACKAGE && !process.env.CHROMIUM_PATH) {
    const bare = await packaged();
    if (spawnSync(bare.executablePath, ['--version'], { env: bare.env }).status === 0) return bare;
  }
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found =
    process.env.CHROMIUM_PATH || [...onPath, ...USUAL_PLACES, chromium.executablePath()].find(isExecutable);
  if (found) return { executablePath: found, args: LEAN };
  if (HAS_PACKAGE) return packaged();

  const { status } = spawnSync('npx playwright install chromium', { shell: true, stdio: 'inherit' });
  if (status !== 0) throw new Error('No Chromium was found or could be installed. Set CHROMIUM_PATH to one.');
  return { executablePath: chromium.executablePath() };
}

/** Its own `args` are for one page in one process, and kill the browser after a test, so they are not used. */
async function packaged() {
  const { default: packagedChromium, inflate } = await import('@sparticuz/chromium');
  const executablePath = await packagedChromium.executablePath();
  if (spawnSync(executablePath, ['--version']).status === 0) return { executablePath };

  // The machine lacks libnss3 and the like, which the package also carries.
  await inflate(
    fileURLToPath(new URL('../node_modules/@sparticuz/chromium/bin/al2023.tar.br', import.meta.url)),
  );
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH: join(tmpdir(), 'al2023', 'lib') } };
}
