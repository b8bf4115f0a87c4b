import { companyLines } from '../../src/provisions/company';
import type { ProvisionsJob } from '../../src/provisions/job';
import { provisionsOf } from '../../src/provisions/provisions';
import { summaryOf } from '../../src/provisions/summary';
import { checkContracts } from '../../src/provisions/unearned';
import { unpack, type StoredRecords } from '../../src/records/stored';

export { reservesOf } from '../../src/provisions/job';
export { companyLines };

export const allLines = (job: ProvisionsJob) => ({
  ...provisionsOf(job),
  ...companyLines(job.company, job.selected.frame),
});

export const summarise = (job: ProvisionsJob) => summaryOf(provisionsOf(job));

export const checkStoredContracts = (contracts: StoredRecords) => checkContracts(unpack(contracts));
