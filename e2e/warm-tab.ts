// A new tab spends longer compiling the app than most journeys take, so a worker's journeys share one.

/** An empty page of the host, which keeps the tab's process and its compiled code alive. */
export const BLANK_PATH = '/blank';

/** Leaves the tab as a new one would be, but for its caches. */
export async function wipe(page, origin, viewport) {
  const context = page.context();
  await Promise.all(context.pages().flatMap((other) => (other === page ? [] : other.close())));
  page.removeAllListeners();
  context.removeAllListeners();
  // Unsaved work asks before it lets the page go.
  page.on('dialog', (question) => void question.accept());
  await page.goto(origin + BLANK_PATH);
  page.removeAllListeners();
  await page.evaluate(() => sessionStorage.clear());
  const session = await context.newCDPSession(page);
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb,local_storage' });
  await session.send('Page.resetNavigationHistory');
  await session.detach();
  await context.clearPermissions();
  await page.emulateMedia({ colorScheme: 'light' });
  await page.setViewportSize(viewport);
  await page.mouse.move(0, 0);
}
