import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { read } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { syntheticProject } from '../projects.ts';
import { card, downloaded, expect, openProject, test } from '../workbench.ts';
import { longestTask, report } from './measure.ts';

/** Twelve segments of 20 × 20 with paid, incurred and premiums, so that every method of the default pack runs. */
function portfolio(choicesOf = () => ({})) {
  const project = syntheticProject(20);
  const [first] = project.segments;
  const [paid] = first.triangles;
  project.segments = Array.from({ length: 12 }, (_, index) => {
    const scaled = (by) =>
      paid.rows.map((row, origin) =>
        row.map((amount, age) => Math.round(amount * (1 + index / 4) * by(origin, age))),
      );
    const rows = scaled(() => 1);
    const incurred = scaled((origin, age) => 1 + (2 + Math.sin(origin * age + index) / 4) / (1 + age) ** 1.5);
    const choices = { ...first.assumptions[0].choices, ...choicesOf(index, rows) };
    return {
      ...first,
      id: `${index + 1}`,
      name: `Line ${index + 1}`,
      triangles: [
        { ...paid, rows },
        { ...paid, measure: 'incurred', rows: incurred },
      ],
      series: [{ name: 'premium', values: rows.map(() => 7e6 * (1 + index / 4)) }],
      assumptions: ['paid', 'incurred'].map((measure) => ({ measure, choices, options: {} })),
    };
  });
  return project;
}

for (const format of ['PDF', 'Slides', 'Workbook', 'Zip']) {
  test(`a pack of 12 segments: ${format}`, async ({ page }) => {
    await page.goto('./#/pack');
    await openProject(page, portfolio());
    await expect(card(page, 'Portfolio summary')).toContainText('Line 12');
    const start = performance.now();
    const { bytes } = await downloaded(page, page.getByRole('button', { name: new RegExp(`^${format}`) }));
    report(
      `Default pack, 12 segments of 20×20, ${format} (${Math.round(bytes.length / 1000)} kB)`,
      (performance.now() - start) / 1000,
      's',
      { atMost: 10 },
    );
  });
}

test('a pack leaves the page free, and can be cancelled', async ({ page }) => {
  await page.goto('./#/pack');
  await openProject(page, portfolio());
  await expect(card(page, 'Portfolio summary')).toContainText('Line 12');
  let downloads = 0;
  page.on('download', () => downloads++);
  await page.getByRole('button', { name: /^Zip/ }).click();
  await expect(page.getByRole('dialog').getByRole('progressbar')).toHaveAttribute('value', /^0\./);
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  const longest = await longestTask(page, () => downloaded(page, page.getByRole('button', { name: /^PDF/ })));
  report('Longest task on the page while a pack is made', longest, 'ms');
  expect(downloads).toBe(1);
});

const JUDGEMENTS = [
  {},
  { average: { weighting: 'simple' } },
  { average: { weighting: 'regression' }, tail: 1.03 },
  { average: { weighting: 'volume', latest: 5 } },
  { average: { weighting: 'simple', latest: 6, trimmed: true } },
  { average: { weighting: 'volume', trimmed: true } },
  {
    exclusions: [
      { origin: '2001-04', age: 0, reason: '' },
      { origin: '2001-01', age: 18, reason: '' },
    ],
  },
  {
    selections: [
      { age: 0, factor: 1.9 },
      { age: 2, factor: { weighting: 'regression', latest: 3 } },
    ],
  },
  { tail: 'curve', curve: { shape: 'exponential', fit: 'direct', smoothFrom: 12 } },
  { tail: 'benchmark', benchmark: { firstAge: 19, factors: [1.02, 1.01] } },
  {},
  { average: { weighting: 'simple', latest: 18, trimmed: true } },
];

test('LibreOffice works the workbook’s formulas out to the cached figures', async () => {
  test.skip(spawnSync('soffice', ['--version']).status !== 0, 'LibreOffice is not installed');
  const project = portfolio((index, rows) => {
    if (index >= 10) [rows[3][2], rows[5][0], rows[8][11]] = [null, 0, null];
    return JUDGEMENTS[index];
  });
  const pathOf = (name) => test.info().outputPath(name);
  writeFileSync(
    pathOf('project.json'),
    JSON.stringify({ ...project, pack: { items: [{ id: 1, section: 'summary' }] } }),
  );
  execFileSync(process.execPath, [
    'dist/cli/runoff.js',
    'pack',
    pathOf('project.json'),
    '--out',
    pathOf('pack.xlsx'),
  ]);

  // Without their cached results, the formulas have to be worked out.
  const files = unzipSync(readFileSync(pathOf('pack.xlsx')));
  for (const name of Object.keys(files).filter((each) => /worksheets\/[^/]+\.xml$/.test(each)))
    files[name] = strToU8(strFromU8(files[name]).replace(/<\/f><v>[^<]*<\/v>/g, '</f>'));
  writeFileSync(pathOf('bare.xlsx'), zipSync(files));
  mkdirSync(pathOf('out'));
  const profile = `-env:UserInstallation=${pathToFileURL(pathOf('profile')).href}`;
  execFileSync('soffice', [
    profile,
    '--headless',
    '--convert-to',
    'xlsx',
    '--outdir',
    pathOf('out'),
    pathOf('bare.xlsx'),
  ]);

  const [cached, worked] = ['pack.xlsx', 'out/bare.xlsx'].map(
    (name) => read(readFileSync(pathOf(name))).Sheets,
  );
  const traced = Object.keys(cached).filter((name) => name.startsWith('CL '));
  const gaps = traced.flatMap((name) =>
    Object.entries(cached[name])
      .filter(([, { f }]) => f)
      .map(([address, { v = '' }]) => {
        const other = worked[name][address]?.v ?? '';
        return {
          name,
          address,
          v,
          other,
          gap: v === other ? 0 : Math.abs(other - v) / Math.max(1, Math.abs(v)),
        };
      }),
  );
  // Where the latest paid amount is unknown, there is no reserve on incurred.
  expect(traced).toHaveLength(22);
  expect(
    gaps.filter(({ gap, v, other }) => !(gap <= 1e-9) || typeof v !== typeof other).slice(0, 10),
  ).toEqual([]);
  report(
    `Largest relative gap to LibreOffice, ${gaps.length} formulas`,
    1e15 * Math.max(...gaps.map(({ gap }) => gap)),
    '1e-15',
  );
});
