import { syntheticProject } from '../projects.ts';
import { card, expect, openProject, test } from '../workbench.ts';
import { dragTimes, percentile, report } from './measure.ts';

for (const [size, everyMs, view] of [
  [16, 16],
  [120, 16],
  [120, 8],
  [120, 16, 'reserves'],
  [120, 16, 'outliers'],
  [120, 16, 'monte-carlo'],
]) {
  const name = `${size}×${size}, moved every ${everyMs} ms${view ? `, 1920×1080 with ${view}` : ''}`;
  test(`the Kalman slider on ${name}`, async ({ page }) => {
    if (view) await page.setViewportSize({ width: 1920, height: 1080 });
    await page.goto(`./#/methods/kalman/${view ?? ''}`);
    await expect(card(page, 'Gain curve').locator('.marker')).toBeVisible();
    if (size !== 16) await openProject(page, syntheticProject(size));
    await page.waitForTimeout(2000);
    const times = await dragTimes(
      page,
      page.getByRole('slider', { name: 'R factor' }),
      '[aria-label="Gain curve"] .marker',
      everyMs,
    );
    expect(times.length).toBeGreaterThan(50);
    report(`Slider input to paint, ${name}, median`, percentile(times, 0.5), 'ms');
    report(`Slider input to paint, ${name}, p95`, percentile(times, 0.95), 'ms', { atMost: 33 });
  });
}
