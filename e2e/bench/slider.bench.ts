import { syntheticProject } from '../projects.ts';
import { card, expect, openProject, test } from '../workbench.ts';
import { dragTimes, percentile, report } from './measure.ts';

for (const [size, everyMs] of [
  [16, 16],
  [120, 16],
  [120, 8],
]) {
  test(`the Kalman slider on ${size}×${size}, moved every ${everyMs} ms`, async ({ page }) => {
    await page.goto('./#/methods/kalman');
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
    report(
      `Slider input to paint, ${size}×${size}, moved every ${everyMs} ms, median`,
      percentile(times, 0.5),
      'ms',
    );
    report(
      `Slider input to paint, ${size}×${size}, moved every ${everyMs} ms, p95`,
      percentile(times, 0.95),
      'ms',
      { atMost: 33 },
    );
  });
}
