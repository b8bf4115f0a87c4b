import { expect, test } from 'vitest';
import { columnsWanted } from './layout';

const field = (label, required = false) => ({ key: label.toLowerCase(), label, type: 'number', required });

test('the columns that a file needs include one of its forms', () => {
  const fields = [field('Claim', true), field('Paid'), field('Case'), field('Incurred'), field('Age')];
  const forms = [['paid', 'case'], ['incurred']];
  expect(columnsWanted({ fields, forms })).toBe(
    'Claim, with Paid and Case; or Incurred. Where you have them: Age.',
  );
  expect(columnsWanted({ fields: fields.slice(1, 4), forms })).toBe('Paid and Case; or Incurred.');
  expect(columnsWanted({ fields: fields.slice(0, 2) })).toBe('Claim. Where you have them: Paid.');
});
