import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dayFromIso, isoDay } from '../records/day';
import { labelsIn, numbersIn, placeOf } from '../records/records';
import { pack, unpack } from '../records/stored';
import { openFile } from './open';
import { readRecords } from './read-records';

const CLAIMS = {
  noun: 'claims',
  others: 'any',
  fields: [
    { key: 'id', label: 'Claim', type: 'text', required: true, filled: true, headings: ['sinistre'] },
    { key: 'opened', label: 'Opened', type: 'date', required: true, headings: ['ouvert le'] },
    { key: 'closed', label: 'Closed', type: 'date', headings: ['clos le'] },
    { key: 'paid', label: 'Paid', type: 'number', required: true, headings: ['réglé'] },
  ],
};
const CURVE = {
  noun: 'spot rates',
  others: 'rate',
  preamble: true,
  fields: [{ key: 'term', label: 'Term', type: 'number', required: true, position: 0 }],
};

const read = async (text, layout = CLAIMS, choices = {}) =>
  readRecords(await openFile('list.csv', new Blob([text])), layout, choices);
const numbers = ({ records }, key) => [...numbersIn(records, key)];
const dates = (reading, key) => numbers(reading, key).map((day) => (Number.isNaN(day) ? '' : isoDay(day)));
const texts = ({ records }, key) => {
  const { levels, codes } = labelsIn(records, key);
  return [...codes].map((code) => levels[code] ?? '');
};

describe('a list of records', () => {
  test.each([
    ['clean', 'id,opened,closed,paid\nA1,2020-03-04,2021-12-25,1234.5\na1,2020-01-02,,-20\n'],
    [
      'French',
      'Grands sinistres\n\nSinistre;Réglé (€);Ouvert le;Clos le\r\nA1;1 234,50;04/03/2020;25/12/2021\r\na1;(20);02/01/2020;n/a\r\nTotal;1 214,50;;\r\n\r\nExtrait du 3 janvier\r\n',
    ],
    [
      'American',
      'Claim\tOpened\tClosed\tPaid\nA1\t3/4/2020\t12/25/2021\t$1,234.50\nClaim\tOpened\tClosed\tPaid\na1\t1/2/2020\t\t-20\n',
    ],
    [
      'serial dates and row numbers',
      '"id","opened","closed","paid"\n"1","A1",43894,44555,1234.5\n"2","a1",43832,NA,-20\n',
    ],
  ])('reads the same when it is %s', async (_, text) => {
    const reading = await read(text);
    expect(texts(reading, 'id')).toEqual(['A1', 'a1']);
    expect(dates(reading, 'opened')).toEqual(['2020-03-04', '2020-01-02']);
    expect(dates(reading, 'closed')).toEqual(['2021-12-25', '']);
    expect(numbers(reading, 'paid')).toEqual([1234.5, -20]);
    expect(reading.records.columns).toHaveLength(4);
  });

  test('keeps a record that looks like a heading, a total or a run of ages', async () => {
    const reading = await read('id,opened,paid\nAll,2020-01-01,1\n\n12,43831,36\nprior,,\nZ,2020-01-01,2\n');
    expect(texts(reading, 'id')).toEqual(['All', '12', 'prior', 'Z']);
    expect(placeOf(reading.records, 1)).toBe('Line 4 of list.csv');
  });

  test('keeps other columns as numbers or categories', async () => {
    const reading = await read(
      'id,opened,paid,age,use\n1,2020-01-01,1,40,Work\n2,2020-01-01,1,,work\n3,2020-01-01,1,7,none\n',
    );
    expect(numbers(reading, 'age')).toEqual([40, NaN, 7]);
    expect(texts(reading, 'use')).toEqual(['Work', 'Work', 'none']);
  });

  test.each([
    ['id,opened,paid\nA,2020-02-30,1\n', /Line 2, column 2 holds "2020-02-30". Write a date/],
    ['id,opened,paid\nA,2020,1\n', /Line 2, column 2 holds "2020"/],
    ['id,opened,paid\nA,2020-02-03,lots\n', /Line 2, column 3 holds "lots"/],
    ['id,opened,paid\n,2020-02-03,1\n', /Line 2, column 1 is empty. Fill in Claim/],
    ['id,opened,paid\nA,2020-02-03,1,200\n', /Line 2 has 4 fields/],
    ['id,opened,paid\nA,2020-02-03,1000000000000001\n', /Line 2, column 3 .* is beyond/],
    ['id,when,paid\nA,2020-02-03,1\n', /No column was found for Opened/],
    ['id,opened,paid\n', /no rows of claims/],
  ])('names the fault in %j', async (text, message) => {
    expect((await read(text)).error).toMatch(message);
  });

  test('takes her word for a column, and lists faults where the layout keeps them', async () => {
    const reading = await read(
      'id,when,paid\nA,2020-02-03,1\nB,soon,2\n',
      { ...CLAIMS, keepsFaults: true },
      { fields: { when: 'opened' } },
    );
    expect(dates(reading, 'opened')).toEqual(['2020-02-03', '']);
    expect(reading.records.faults).toMatchObject([{ index: 1, key: 'opened' }]);
  });

  test.each([
    ['-007', -7],
    ['-0', 0],
    ['-', NaN],
    [' "12" ', 12],
    ['\u00a012\u00a0', 12],
    ['1e3', 1000],
    ['12-', -12],
    ['1.5', 1.5],
  ])('reads %j among whole numbers', async (cell, value) => {
    const reading = await read(`id,opened,paid\nA,2020-01-01,5\nB,2020-01-01,${cell}\nC,2020-01-01\n`);
    expect(numbers(reading, 'paid')).toEqual([5, value, NaN]);
  });

  test('asks about dates that no column settles', async () => {
    const text = 'id,opened,paid\nA,03/04/2020,1\n';
    expect((await read(text)).question.id).toBe('dates');
    expect(dates(await read(text, CLAIMS, { dates: 'mdy' }), 'opened')).toEqual(['2020-03-04']);
  });
});

describe('rates', () => {
  test('are read under the rows of parameters that a regulator puts above them', async () => {
    const reading = await read(
      ',Euro,Japan\n,EUR_31_12,JP_31_12\nLLP,20,30\nUFR,3.45,3.5\n1,0.031,-0.001\n2,0.033,0.0004\n',
      CURVE,
    );
    expect(numbers(reading, 'term')).toEqual([1, 2]);
    expect(numbers(reading, 'Japan')).toEqual([-0.001, 0.0004]);
  });

  test('that may be percentages get a question naming the line', async () => {
    const text = 'term,rate\n1,0.2\n2,1.1\n';
    expect((await read(text, CURVE)).question.text).toBe('Which rate is 1.1 (line 3, column 2)?');
    expect(numbers(await read(text, CURVE, { rates: 'percent' }), 'rate')).toEqual([0.002, 0.011]);
    expect((await read('term,rate (%)\n1,0.2\n', CURVE)).question.id).toBe('rates');
    expect(numbers(await read('term,rate\n1,0\n2,1.1%\n', CURVE), 'rate')).toEqual([0, 0.011]);
    expect((await read('term,rate\n1,2%\n2,1.1\n', CURVE)).error).toMatch(/Line 3, column 2 has no % sign/);
  });

  test('need no headings', async () => {
    expect(numbers(await read('1\t2%\n2\t3%\n', CURVE), 'column 2')).toEqual([0.02, 0.03]);
  });
});

describe('stored records', () => {
  test('come back whole through a project file', async () => {
    const amounts = fc.array(fc.option(fc.double({ min: -1e12, max: 1e12, noNaN: true })), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(amounts, async (values) => {
        const lines = values.map((value, index) => `"c""${index}",2020-01-31,${value ?? ''}`);
        const { records } = await read(['id,opened,paid', ...lines].join('\n'));
        const back = unpack(JSON.parse(JSON.stringify(pack(records))));
        expect(back).toEqual(records);
        expect([...numbersIn(back, 'paid')]).toEqual(values.map((value) => (value ?? NaN) + 0));
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  test('come back whole from a file that is read in several pieces', async () => {
    const count = 60_000;
    const lines = Array.from({ length: count }, (_, at) => `"C ${at}",${43_831 + (at % 7)},${at - 9}\n`);
    const reading = { records: unpack(pack((await read(`id,opened,paid\n\n${lines.join('')}`)).records)) };
    expect(texts(reading, 'id').join()).toBe(lines.map((_, at) => `C ${at}`).join());
    expect(numbers(reading, 'paid').join()).toBe(lines.map((_, at) => at - 9).join());
    // The serial number 43,831 is 1 January 2020, and 59,999 leaves 2 on division by 7.
    expect(isoDay(numbers(reading, 'opened').at(-1))).toBe('2020-01-03');
    expect(placeOf(reading.records, count - 1)).toBe('Line 60002 of list.csv');
  });

  test('are refused once a digit has changed', async () => {
    const stored = pack((await read('id,opened,paid\nA,2020-01-31,777\n')).records);
    expect(() => unpack({ ...stored, packed: stored.packed.replace('777', '778') })).toThrow(/damaged/);
  });

  test('know a real date from an impossible one', () => {
    expect([dayFromIso('1970-01-02'), dayFromIso('2023-02-29')]).toEqual([1, undefined]);
  });
});
