import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { methodOf } from '../methods/registry';
import { runMethod } from '../methods/run';
import { labelsIn, numbersIn } from '../records/records';
import { unpack } from '../records/stored';
import { applyScenario } from '../scenarios/scenarios';
import { selectedFigures } from '../selection/selected';
import { positionOf } from '../selection/sources';
import { expectClose } from '../testing/close';
import { dataOf, prepareData } from './data';
import { parseProject, serialiseProject } from './file';
import { assumptionsOf, optionsOf } from './project';
import { PROJECT_VERSION } from './schema';

// Never edit or regenerate a fixture: each stands for the files that users saved with that version.
const FIXTURES = join(import.meta.dirname, 'fixtures');

function run(segment, method) {
  const assumptions = assumptionsOf(segment, 'paid');
  const input = { data: dataOf(segment), measure: 'paid', choices: assumptions.choices };
  return runMethod(methodOf(method), input, optionsOf(assumptions, method));
}

it('there is a saved project of every format version', () => {
  const wanted = Array.from({ length: PROJECT_VERSION }, (_, index) => `version-${index + 1}.runoff.json`);
  expect(readdirSync(FIXTURES)).toEqual(expect.arrayContaining(wanted));
});

describe('a project of version 1', async () => {
  const project = parseProject(readFileSync(join(FIXTURES, 'version-1.runoff.json'), 'utf8'));
  await prepareData(project.segments);
  const [motor, home] = project.segments;

  it('gives its figures, with its factors, tail, scenario and selection', () => {
    // Factors of 1.5, 1.2 and 1, and a tail of 1.05.
    const ultimates = [173.25, 207.9, 504, 378];
    expectClose(
      run(motor, 'chain-ladder').origins.map(({ ultimate }) => ultimate),
      ultimates,
    );
    expectClose(run(home, 'chain-ladder').total.reserve, 142);
    // The prior of the newest origin is also 378.
    expectClose(
      selectedFigures(positionOf(motor)).origins.map(({ ultimate }) => ultimate),
      ultimates.with(2, 450),
    );
    expectClose(
      run(applyScenario(project, 'Plain').segments[0], 'chain-ladder').total.reserve,
      40 + 200 * ((730 / 320) * 1.1 - 1),
    );
  });

  it('keeps its options, formula, comment, closing, correlations and trail', () => {
    expect([
      run(motor, 'kalman').options.alpha,
      optionsOf(assumptionsOf(motor, 'paid'), 'bootstrap').seed,
    ]).toEqual([10, 7]);
    expect(dataOf(motor).triangles.at(-1).rows[0]).toEqual([160, 170, 170, 165]);
    expect(motor.comments[0].text).toBe('One large claim');
    expect(motor.closings[0]).toMatchObject({ name: 'Year-end 2004', origins: { 2: { ultimate: 450 } } });
    expect([project.uncertainty.correlations[0].correlation, project.baseline, project.units.locale]).toEqual(
      [0.25, 'Plain', 'fr-FR'],
    );
    expect(project.audit.map(({ why }) => why)).toContain('Large claim');
  });
});

describe('a project of version 1 with every field', () => {
  const text = readFileSync(join(FIXTURES, 'version-1-every-field.runoff.json'), 'utf8');

  it('opens whole, and loses nothing when saved again', () => {
    expect(JSON.parse(serialiseProject(parseProject(text)))).toMatchObject(JSON.parse(text));
  });

  it('keeps its lists of records', () => {
    const { segments, largeClaims, construction, experience } = parseProject(text);
    const [{ provisions, inflation }] = segments;
    const numbers = (stored, key) => [...numbersIn(unpack(stored), key)];
    expect(numbers(provisions.unearned.contracts, 'premium')).toEqual([365, 120.5]);
    expect(numbers(inflation.layers.scenarios, '2')).toEqual([0.025, 0.03]);
    expect(numbers(largeClaims.movements, 'payment')).toEqual([10, 110, 5, 20.5]);
    expect(numbers(largeClaims.truth, 'ultimate')).toEqual([120, 230]);
    expect(numbers(construction.lines[0].data.claims, 'incurred')).toEqual([20, 2, 18, 21, 25]);
    expect(labelsIn(unpack(largeClaims.claims), 'region').levels).toEqual(['North', 'Süd']);
    // Days from 1970 to 30 June 2003, and a member who has not left.
    const members = experience.study.members;
    expect(numbers(members, 'exit')).toEqual([Date.UTC(2003, 5, 30) / 86_400_000, NaN]);
    expect([...unpack(members).lines]).toEqual([2, 3]);
  });

  it('gives the figures of its scenario', async () => {
    const [motor] = applyScenario(parseProject(text), 'Benchmark').segments;
    await prepareData([motor]);
    // The simple mean of 1.5 and 4, a typed 1.1, then 1 and a benchmark tail.
    expectClose(run(motor, 'chain-ladder').origins[3].ultimate, 200 * 2.75 * 1.1 * 1.02 * 1.01);
  });
});
