import { syntheticProject } from '../projects.ts';
import { expect, figure, openProject, test, type } from '../workbench.ts';
import { REGRESSION_METHODS } from '../../src/methods/regression/methods.ts';
import { runMethod } from '../../src/methods/run.ts';
import { percentile, report } from './measure.ts';

for (const size of [120, 240]) {
  test(`the regressions on ${size}×${size}, with their errors`, () => {
    const [segment] = syntheticProject(size).segments;
    const data = { ...segment, series: [{ name: 'premium', values: Array(size).fill(6e6) }] };
    for (const method of Object.values(REGRESSION_METHODS)) {
      const times = Array.from({ length: 5 }, () => {
        const start = performance.now();
        const { total } = runMethod(method, {
          data,
          measure: 'paid',
          choices: segment.assumptions[0].choices,
        });
        const time = performance.now() - start;
        expect(total.se).toBeGreaterThan(0);
        return time;
      });
      const target = size === 120 ? { atMost: 1000 } : {};
      report(
        `${method.name} with its errors, ${size}×${size}, median of 5 in Node`,
        percentile(times, 0.5),
        'ms',
        target,
      );
    }
  });
}

test('the ODP GLM tab on 120×120', async ({ page }) => {
  await page.goto('./#/methods/glm');
  await openProject(page, syntheticProject(120));
  await expect(page.getByText(/of 7,258 residuals/).first()).toBeVisible();
  const error = figure(page, 'Standard error');
  const times = [];
  for (const dispersion of [100, 200, 300, 400, 500]) {
    const before = await error
      .elementHandle()
      .then(async (element) => ({ element, text: await element.textContent() }));
    const start = performance.now();
    await type(page.getByLabel('Typed φ'), String(dispersion));
    await page.waitForFunction(({ element, text }) => element.textContent !== text, before);
    times.push(performance.now() - start);
  }
  report('ODP GLM on 120×120, from a typed option to the new error on screen', percentile(times, 0.5), 'ms', {
    atMost: 1000,
  });
});
