import { describe, expect, test } from 'vitest';
import { sum } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { basisOf } from './basis';
import { MEMBERS } from './layouts';
import { DEFAULTS, observed, recordsIn, spellsByAge } from './testing/studies';

const WINDOW = { from: '2020-01-01', to: '2020-12-31' };
const HEADINGS = 'member,birth date,joining date,exit date,cause\n';
const observe = async (lines, study = WINDOW) =>
  observed(await recordsIn(HEADINGS + lines.join('\n'), MEMBERS), study);
const daysOf = ({ tallies }) => 365.25 * sum(tallies.entry.bands.map(({ exposure }) => exposure));

describe('dated members', () => {
  test('are cut to the observation, and only exits within it are events', async () => {
    const observation = await observe([
      'A,1980-01-01,2015-01-01,2020-01-31,entry',
      'B,1980-01-01,2020-12-01,2021-06-30,entry',
      'C,1980-01-01,2015-01-01,2020-01-01,entry',
      'D,1980-01-01,2021-01-01,,',
      'E,1980-01-01,2020-12-21,2020-12-31,lapse',
      'F,1980-01-01,2020-03-01,2020-03-06,other',
      'G,1980-01-01,2010-01-01,9999-12-31,',
    ]);
    expect(observation.counts).toEqual({
      records: 7,
      rejected: 0,
      unobservable: 2,
      entry: 1,
      lapse: 1,
      other: 1,
      running: 2,
    });
    expectClose(daysOf(observation), 30 + 30 + 10 + 5 + 365);
    expect(observation.tallies.entry.bands.map(({ age }) => age)).toEqual([40]);
    expect(observation.warnings).toEqual([]);
  });

  test('are rejected by line with the reason, and count for nothing', async () => {
    const observation = await observe([
      'A,1980-01-01,2020-01-01,2020-01-11,lapse',
      'A,1980-01-01,2020-01-10,,',
      'A,1980-01-01,2020-01-11,2020-01-21,entry',
      'B,1980-01-01,2020-06-01,2020-05-01,lapse',
      'C,1990-01-01,1985-01-01,,',
      'D,1980-01-01,2020-01-01,,entry',
      'E,1980-01-01,2020-01-01,soon,lapse',
      'F,,2020-01-01,,',
      'G,1980-01-01,2020-02-02,2020-02-02,lapse',
    ]);
    expect(observation.rejected.map(({ line, member, reason }) => `${line} ${member} ${reason}`)).toEqual([
      '3 A It overlaps the spell of member A on line 2.',
      '5 B It exits on 2020-05-01, before it joins on 2020-06-01.',
      '6 C It joins on 1985-01-01, before the birth on 1990-01-01.',
      '7 D It has a cause but no exit date.',
      expect.stringMatching(/^8 E .*soon/),
      '9 F It has no birth date.',
      expect.stringMatching(/^10 G It exits on the day it joins/),
    ]);
    expectClose(daysOf(observation), 20);
    expect(observation.warnings[0]).toMatch(/^7 records are rejected .* Line 3 of list.csv: It overlaps/);
  });

  test('cannot start a spell while an earlier one is open', async () => {
    const { rejected } = await observe(['A,1980-01-01,2020-06-01,,', 'A,1980-01-01,2019-01-01,,']);
    expect(rejected).toEqual([
      { line: 2, member: 'A', reason: 'It overlaps the spell of member A on line 3.' },
    ]);
  });

  test('give the observation their own dates, with a warning, until she sets it', async () => {
    const lines = [
      'A,1980-01-01,2015-01-01,2020-01-31,entry',
      'B,1980-01-01,2016-01-01,9999-12-31,active',
      'C,1980-01-01,2016-01-01,2017-01-01,',
    ];
    const { window, warnings } = await observe(lines, {});
    expect(window).toEqual({ from: '2015-01-01', to: '2020-01-31' });
    expect(warnings.join()).toMatch(
      /1 exit has no cause.*Line 4 .*start at the first joining date.*end at the last date/,
    );
    await expect(observe(lines, { from: '2021-01-01' })).rejects.toThrow('not after its start');
    const empty = await observe(lines, { from: '2001-01-01', to: '2002-01-01' });
    expect(() => basisOf(DEFAULTS, 'entry', empty)).toThrow('No spell of list.csv falls between');
  });

  test('end the observation at the date of the extract, and not at a distant end of cover', async () => {
    const endWith = async (date) => {
      const lines = ['A,1980-01-01,2015-01-01,2020-01-31,entry', `B,1980-01-01,2016-01-01,${date},active`];
      return (await observe(lines, {})).window.to;
    };
    expect([await endWith('2020-03-31'), await endWith('2099-12-31')]).toEqual(['2020-03-31', '2020-01-31']);
  });

  test('are read from a French file', async () => {
    const text =
      'Adhérent;Date de naissance;Date d’adhésion;Date de sortie;Motif\n1;25/01/1980;01/01/2020;31/01/2020;Chômage\n2;25/01/1980;01/01/2020;15/02/2020;Radiation';
    const observation = observed(await recordsIn(text, MEMBERS), WINDOW);
    expect(observation.counts).toMatchObject({ entry: 1, lapse: 1 });
    expectClose(daysOf(observation), 75);
  });
});

describe('spells by age', () => {
  test('give no rate until every cause has a meaning', async () => {
    const records = await recordsIn('start age,end age,event\n40,41,0\n40,40.5,death', MEMBERS);
    expect(() => basisOf(DEFAULTS, 'entry', observed(records))).toThrow('what “death” means');
    const { counts } = observed(records, { causes: [{ word: 'death', cause: 'entry' }] });
    expect(counts).toMatchObject({ entry: 1, running: 1 });
  });

  test('must end after they start, at a human age', () => {
    const { rejected } = observed(
      spellsByAge([
        [40, 41],
        [42, 41],
        [40, 2021],
      ]),
    );
    expect(rejected.map(({ line }) => line)).toEqual([3, 4]);
    expect(() => observed(spellsByAge([[42, 41]]))).toThrow(
      'No record can be used. Row 2 of spells.csv: It ends at age 41',
    );
  });
});
