import { card, cell, csvOf, downloaded, expect, figure, goTo, test, type } from './workbench.ts';

/** Ten members at each age from 60 to 64, observed for that year: one claims at 60, two at 61, and so on. */
function membersFile() {
  const lines = ['member,birth date,joining date,exit date,cause,income,formula,benefit months,premium'];
  for (let age = 60; age <= 64; age++) {
    for (let member = 0; member < 10; member++) {
      const exit = member <= age - 60 ? '2021-06-30,redundancy' : member === 9 ? '2021-09-30,lapse' : ',';
      lines.push(`M${age}-${member},${2021 - age}-01-02,2021-01-05,${exit},20000,70,12,1000`);
    }
  }
  lines.push('M60-8,1961-01-02,2021-03-01,,,20000,70,12,1000');
  lines.push('X,1961-01-02,2021-03-01,2021-02-01,lapse,20000,70,12,1000');
  return { name: 'members.csv', buffer: Buffer.from(lines.join('\n')) };
}

async function importFile(page, button, { name, buffer }) {
  await page.getByRole('button', { name: button }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose a file' }).click();
  await (await chooser).setFiles({ name, mimeType: 'text/csv', buffer });
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
}

test('members become a smoothed table, a provision and an export, and the account finds its call rate', async ({
  page,
}) => {
  await page.goto('./#/experience');
  await page.evaluate(() => {
    window.membersSent = 0;
    Worker.prototype.postMessage = new Proxy(Reflect.get(Worker.prototype, 'postMessage'), {
      apply(post, worker, args) {
        if (JSON.stringify(args[0]).includes('"packed":"{')) window.membersSent++;
        return Reflect.apply(post, worker, args);
      },
    });
  });
  const field = (label) => page.getByLabel(label, { exact: true });
  await importFile(page, 'Import members', membersFile());
  await expect(page.getByRole('alert')).toContainText('what “redundancy” means');
  await field('The cause “redundancy” is').selectOption('Entry');
  await type(field('Observed from'), '2021-01-01');
  await type(field('Observed to'), '2021-12-31');
  await expect(figure(page, 'Entry events')).toHaveText('15');
  await expect(card(page, 'Rejected records').getByRole('row')).toContainText([
    'Reason',
    '52M60-8It overlaps the spell of member M60-8 on line 10.',
    '53XIt exits on 2021-02-01, before it joins on 2021-03-01.',
  ]);

  await goTo(page, 'Crude rates');
  await expect(card(page, 'Crude rates by age').getByRole('row', { name: /^62/ })).toContainText('30.00%');

  await goTo(page, 'Smoothing');
  await expect(card(page, 'Cross-validation')).toContainText('smooth already');
  const smoothed = card(page, 'Crude and smoothed rates').getByRole('listitem').last();
  await expect(smoothed).toHaveText(/h = 10$/);
  const sent = await page.evaluate(() => window.membersSent);
  await page.getByRole('slider').press('PageUp');
  await expect(smoothed).toHaveText(/h = 100$/);
  expect(sent).toBeGreaterThan(0);
  expect(await page.evaluate(() => window.membersSent)).toBe(sent);

  await goTo(page, 'Final tables');
  await page.getByRole('button', { name: 'Override a rate' }).click();
  await field('Age').fill('64');
  await field('Retained rate').fill('25');
  await type(field('Why'), 'Too few members');
  await expect(figure(page, 'Overridden')).toHaveText('1');
  const { rows, notes } = await csvOf(page, 'Final table');
  // The crude rates lie on a line, which order 2 leaves alone.
  expect(rows[62]['Retained rate']).toBeCloseTo(0.3, 10);
  expect(rows[64]).toMatchObject({ 'Retained rate': 0.25, Basis: 'Overridden: Too few members' });
  expect(notes).toContain('order 2, h = 100');
  expect(notes).toContain('2 records are rejected');

  const { name, bytes } = await downloaded(
    page,
    card(page, 'Final table').getByRole('button', { name: 'CSV' }),
  );
  await page.getByRole('radio', { name: 'Lapse' }).check();
  await importFile(page, 'Import a final table', { name, buffer: bytes });
  await expect(figure(page, 'Highest rate')).toHaveText('40.0%');

  await goTo(page, 'Provision');
  await expect(figure(page, 'Members valued')).toHaveText('30');
  // With both laws alike, and a claim of 14,000, by age from 64 down: 2,500; 4,600 + 0.2 × 2,500; and so on.

  const provision = 4 * 2500 + 5 * 5100 + 6 * 5240 + 7 * 4944 + 8 * 4355.2;
  await expect(figure(page, 'Increasing-risk provision (PRC)')).toHaveText(
    Math.round(provision).toLocaleString('en-GB'),
  );

  await goTo(page, 'Account');
  await page.getByRole('button', { name: 'Start from a worked example' }).click();
  await expect(figure(page, 'Break-even call rate')).toHaveText('81.7%');
  await expect(figure(page, 'Fund empty')).toHaveText('2027');
  await cell(card(page, 'Premiums and claims'), 2, 1).dblclick();
  await type(page.locator('.grid input'), '85');
  await expect(figure(page, 'Economic combined ratio')).toHaveText('98.3%');

  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await goTo(page, 'Provision');
  await expect(figure(page, 'Increasing-risk provision (PRC)')).toHaveText('136,390');
});
