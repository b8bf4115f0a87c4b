import small from '../src/construction/testing/small-example.json' with { type: 'json' };
import { card, csvOf, expect, figure, goTo, test, type } from './workbench.ts';

const { inputs, expected } = small;
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The worked example as records. What its opening years lack of an occurrence year belongs to sites of 2000. */
function exampleRecords() {
  return inputs.incurredCumulative.flatMap((incurred, year) => {
    const paid = inputs.paidCumulative[year];
    const cohorts = inputs.drocIncurredIncremental
      .slice(0, year + 1)
      .map((row, opening) => [
        2017 + opening,
        inputs.drocPaidIncremental[opening][year - opening],
        row[year - opening],
      ]);
    const rest = (latest, field) => latest - sum(cohorts.map((cohort) => cohort[field]));
    cohorts.push([2000, rest(paid.at(-1), 1), rest(incurred.at(-1), 2)]);
    return cohorts.flatMap(([opening, ownPaid, ownIncurred]) =>
      incurred.map((amount, age) =>
        [
          opening,
          2017 + year,
          2017 + year + age,
          (ownPaid * paid[age]) / paid.at(-1),
          (ownIncurred * amount) / incurred.at(-1),
        ].join(),
      ),
    );
  });
}

async function chooseFile(page, lines) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose a file' }).click();
  await (
    await chooser
  ).setFiles({ name: 'decennial.csv', mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) });
}

test('construction records go from import to provisions, risk, capital and the regulatory scale', async ({
  page,
}) => {
  const dialog = page.getByRole('dialog');
  const confirm = () => dialog.getByRole('button', { name: /^Import/ }).click();
  const headings = 'DROC,Occurrence,Valuation,Paid,Incurred';
  await page.goto('./#/construction');
  await page.getByRole('button', { name: 'Import records' }).click();
  await chooseFile(page, [headings, '2019,2020,2020,1,2', '2021,2020,2020,1,2']);
  await expect(dialog).toContainText(
    '3 of decennial.csv has claims that occurred in 2020 on sites opened later',
  );
  await page.keyboard.press('Escape');

  // A repeat stops the figures until she says what it means.
  await page.getByRole('button', { name: 'Import records' }).click();
  await chooseFile(page, [headings, ...exampleRecords(), '2017,2017,2017,0,0']);
  await confirm();
  await expect(page.getByRole('alert')).toContainText(/79 of decennial.csv repeats \w+ 2:/);
  await page.getByLabel('Add up repeated records').click();
  await expect(figure(page, 'PSNEM')).toHaveText('4,425.4');

  await type(page.getByLabel('Every year'), '1');
  for (const [year, rate] of ['4.5', '2.5', '1.8', '0.3'].entries())
    await type(page.getByLabel(String(2023 + year), { exact: true }), rate);
  await expect(figure(page, 'PSNEM')).toHaveText('4,928.6');
  const { rows, notes } = await csvOf(page, 'Provisions by opening year');
  expected.psnemIncremental.forEach((psnem, row) => expect(rows[2017 + row].PSNEM).toBeCloseTo(psnem, 4));
  expect(rows.Total['PSAP inflation']).toBeCloseTo(expected.psapInflationAdjustment, 4);
  expect(notes).toContain('1 repeated record added up');

  await goTo(page, 'Claims data');
  await expect(card(page, 'Reconciliation of the views').getByRole('row', { name: /^2018/ })).toContainText(
    '440',
  );
  await card(page, 'Premiums and counts').getByRole('button', { name: 'Import' }).click();
  await chooseFile(page, [
    'droc,premium',
    ...inputs.premiums.map((premium, row) => `${2017 + row},${premium}`),
  ]);
  await confirm();
  await expect(dialog).toBeHidden();

  await goTo(page, 'Regulatory');
  await type(page.getByLabel('Acquisition costs'), '10');
  await expect(figure(page, 'Regulatory PSNEM')).toHaveText('15,774');

  await goTo(page, 'Risk');
  await page.getByLabel('Compare').selectOption('PSNEM methods');
  await expect(card(page, 'Variants of PSAP + PSNEM')).toContainText('Verbeek, no inflation');
  const risk = await csvOf(page, 'One-year risk');
  const total = risk.rows['PSAP + PSNEM'];
  expect(risk.notes).toContain('loss ratio of 15.0923%');
  expect(total.Mean).toBeCloseTo(risk.rows.PSAP.Mean + risk.rows.PSNEM.Mean, 6);
  expect(total.Mean / total.Deterministic).toBeCloseTo(1, 2);

  await goTo(page, 'Tests');
  await expect(page.getByRole('main')).toContainText('Linearity');
  await goTo(page, 'Separation');
  await expect(card(page, 'Implied calendar inflation')).toBeVisible();
  await goTo(page, 'Factors');
  await type(page.getByLabel('Tail'), '1.1');
  await expect(card(page, 'Link ratios')).toContainText('1.100');
  await page.getByRole('button', { name: /^Undo/ }).click();

  await goTo(page, 'Capital');
  await expect(page.getByText(/^Saved/)).toBeVisible();
  await page.reload();
  const capital = await csvOf(page, 'Reserve risk by segment');
  expect(capital.rows['Diversified total'].SCR).toBeCloseTo(total.SCR, 6);
});
