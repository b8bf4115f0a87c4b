import { AxeBuilder } from '@axe-core/playwright';
import { read, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { projectOf } from './projects.ts';
import { card, downloaded, expect, goTo, openProject, test } from './workbench.ts';

const button = (scope, name) => scope.getByRole('button', { name });

async function addToPack(page, title) {
  await button(card(page, title), 'Add to pack').click();
  await expect(page.getByText(`Added “${title}” to the pack`)).toBeVisible();
}

test('a pack is a recipe: exhibits added from pages are worked out afresh in every export', async ({
  page,
}) => {
  // Motor's reserve is 20 + 111. The other segment is twice as large.
  const project = projectOf([[100, 150, 165], [100, 200], [120]]);
  const [motor] = project.segments;
  const rows = [[200, 300, 330], [200, 400], [240]];
  project.segments.push({
    ...motor,
    id: '2',
    name: 'Incendie σ',
    triangles: [{ ...motor.triangles[0], rows }],
  });
  const gone = {
    route: 'methods/munich',
    title: 'Gone',
    type: 'table',
    place: 0,
    measure: 'incurred',
    folds: [],
    choices: [],
  };
  const commentary = { text: '=1+1 <i>Last year’s words</i>', valuation: '2002-12-31' };
  project.pack = {
    items: [
      { id: 1, section: 'summary', commentary },
      { id: 2, exhibit: gone, segments: ['1'] },
    ],
  };
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('./#/selection');
  await openProject(page, project);

  // A view that the page keeps to itself, on another segment than the one that will be on screen.
  await page.getByLabel('Segment', { exact: true }).selectOption('Incendie σ');
  await card(page, 'Selected ultimates').getByText('Reserves', { exact: true }).click();
  await addToPack(page, 'Selected ultimates');
  await button(page, /^Reserve of 2003/).click();
  await addToPack(page, 'Reserve of origin 2003');
  await page.keyboard.press('Escape');
  // A change made after they were added: the reserve becomes 40 + 260.
  await page.getByLabel('Ultimate of 2003').fill('500');
  await page.keyboard.press('Enter');
  await page.getByLabel('Segment', { exact: true }).selectOption('Motor');

  await goTo(page, 'Pack');
  await expect(card(page, 'Portfolio summary')).toContainText('431.0');
  expect((await new AxeBuilder({ page }).include('main').analyze()).violations).toEqual([]);
  await button(page, /^Workbook/).click();
  await expect(page.getByRole('dialog')).toContainText(
    'Left out. Gone: Motor: There is no triangle called incurred.',
  );
  await expect(page.getByRole('dialog')).toContainText('written at the valuation of 2002-12-31');
  const workbook = await downloaded(page, button(page, 'Export anyway'));
  expect(workbook.name).toBe('test-pack-2003-12-31.xlsx');
  const { Sheets } = read(workbook.bytes);
  const linesOf = (name) => utils.sheet_to_csv(Sheets[name]);
  expect(linesOf('About')).toContain('Gone: Motor: There is no triangle called incurred.');
  expect(linesOf('3 Selected ultimates')).toMatch(
    /Chain-Ladder on paid, reserve.*\n.*\n.*\n2003,240.0,222.0,.*,500.0,260.0/,
  );
  expect(linesOf('4 Reserve of origin 2003')).toContain('Reserve,,,260.00');

  await button(page, 'It still holds').click();
  await button(card(page, 'Contents'), /Gone/).click();
  await button(page, 'Take out of the pack').click();
  await expect(card(page, 'Incendie σ: Selected ultimates')).toContainText('260.0');
  await button(page, 'Move up').click();
  await page.getByLabel('Commentary', { exact: true }).fill('Typed for prudence');
  await expect(page.getByText('Saved in this browser')).toBeVisible();

  const files = unzipSync((await downloaded(page, button(page, /^Zip/))).bytes);
  const index = strFromU8(files['index.html']);
  expect(index).toMatch(
    /1 Selected ultimates[^]*Typed for prudence[^]*2 Summary by segment[^]*=1\+1 &#60;i&#62;/,
  );
  expect(index).not.toMatch(/Left out|confirmed/);
  expect(JSON.parse(strFromU8(files['test.runoff.json'])).pack.items.map(({ id }) => id)).toEqual([3, 1, 4]);
  const { data } = PNG.sync.read(Buffer.from(files['02-summary-by-segment/02-test-reserve-by-segment.png']));
  expect([...data.subarray(0, 4)]).toEqual([255, 255, 255, 255]);
  expect(data.includes(Buffer.from([0x0f, 0x5e, 0x7c, 255]))).toBe(true);

  const slides = unzipSync((await downloaded(page, button(page, /^Slides/))).bytes);
  expect(strFromU8(slides['ppt/slides/slide1.xml'])).toContain('431.00');
  expect((await downloaded(page, button(page, /^PDF/))).bytes.toString('latin1', 0, 5)).toBe('%PDF-');
  await goTo(page, 'Selection');
  await expect(page.getByLabel('Segment', { exact: true })).toHaveValue('1');
});
