import { useEffect } from 'react';
import { crudeTableOf, finalRatesOf, modelPointsOf } from '../../src/experience/imported-tables';
import { CRUDE_RATES, FINAL_RATES, MEMBERS, MODEL_POINTS } from '../../src/experience/layouts';
import type { DecrementKey } from '../../src/experience/schema';
import { countOf } from '../../src/phrases';
import { unpack, type StoredRecords } from '../../src/records/stored';
import { RecordsButton } from '../import/RecordsButton';
import { attempt } from '../store/edits';
import { workers } from '../work/workers';
import { changerOf, currentExperience, useExperience } from './document';
import { observationOf } from './work';

const MEMBERS_EXAMPLE = `member,birth date,joining date,exit date,cause
A1,1975-03-14,2016-01-01,2019-06-30,lapse
A2,1968-11-02,2018-04-01,,

or, by age:
start age,end age,cause
40.3,42.75,entry`;

async function checkMembers(members: StoredRecords): Promise<string[]> {
  const study = { ...currentExperience().study, members };
  const { window, warnings } = await observationOf(study);
  const isKept = window && (study.from !== undefined || study.to !== undefined);
  return isKept
    ? [...warnings, `The observation stays as you set it, from ${window.from} to ${window.to}.`]
    : warnings;
}

export function ImportMembers({ look }: { look?: 'primary' }) {
  // So that the worker has loaded by the time the file is read.
  useEffect(() => attempt(workers.quick('experience').load), []);
  return (
    <RecordsButton
      look={look}
      layout={MEMBERS}
      standsAlone
      example={MEMBERS_EXAMPLE}
      check={checkMembers}
      onRecords={(members) => changerOf('study')(`import members from ${members.file}`, { members })}
    >
      Import members
    </RecordsButton>
  );
}

function gapsIn({ count }: StoredRecords, { rows }: { rows: readonly unknown[] }): string[] {
  if (rows.length === count) return [];
  return [`${countOf(count - rows.length, 'age has', 'ages have')} no rate, and will count as missing.`];
}

const TABLES = {
  crude: {
    noun: 'crude rates',
    layout: CRUDE_RATES,
    example: 'age,crude rate,headcount\n40,0.047,1250\n41,0.051,1310',
    read: crudeTableOf,
    check: (stored: StoredRecords) => gapsIn(stored, crudeTableOf(unpack(stored))),
  },
  final: {
    noun: 'a final table',
    layout: FINAL_RATES,
    example: 'age,retained rate\n40,0.047\n41,0.048',
    read: finalRatesOf,
    check: (stored: StoredRecords) => gapsIn(stored, finalRatesOf(unpack(stored))),
  },
};

export function ImportRates({ decrement, table }: { decrement: DecrementKey; table: keyof typeof TABLES }) {
  const { label } = useExperience()[decrement];
  const { noun, read, ...request } = TABLES[table];
  const onRecords = (stored: StoredRecords) =>
    changerOf(decrement)(`import ${noun} from ${stored.file} (${label})`, { [table]: read(unpack(stored)) });
  return (
    <RecordsButton {...request} onRecords={onRecords}>
      Import {noun} for {label}
    </RecordsButton>
  );
}

const checkPoints = (stored: StoredRecords) => void modelPointsOf(unpack(stored));

export function ImportModelPoints() {
  return (
    <RecordsButton
      layout={MODEL_POINTS}
      example={'age,members,cost of a claim,premium\n45,1200,30000,2400\n60,300,30000,2400'}
      check={checkPoints}
      onRecords={(stored) =>
        changerOf('provision')(`import model points from ${stored.file}`, {
          portfolio: 'points',
          points: modelPointsOf(unpack(stored)),
        })
      }
    >
      Import model points
    </RecordsButton>
  );
}
