import { expect, test } from 'vitest';
import { portfolioWarnings } from '../exhibits/portfolio';
import { portfolioTotals, segmentSummary } from '../selection/portfolio';
import { selectedFigures } from '../selection/selected';
import { positionOf } from '../selection/sources';
import { inputWith } from '../testing/segments';
import { segmentOf } from '../testing/triangles';
import { addDerivedSegment, addSegments, emptyProject } from './project';
import { rootsOf, withRepeats } from './repeats';

const named = (name, rows) => ({ ...segmentOf(rows), name });
const summariesOf = (segments) =>
  withRepeats(
    segments.map((segment) => segmentSummary(positionOf(segment))),
    segments,
  );

test('a total counts each claim once, whichever of a sum, its parts and its copy are kept', () => {
  // Reserves of 50 and 100.
  let project = addSegments(emptyProject(''), [named('A', '100 150 / 100'), named('B', '200 300 / 200')]);
  const [a, b] = project.segments;
  project = addDerivedSegment(
    project,
    named('Sum', '300 450 / 300'),
    { ...a, madeFrom: rootsOf([a, b]) },
    '',
  );
  project = addDerivedSegment(project, named('Copy', '300 450 / 300'), project.segments[2], '');

  for (const kept of [project.segments, project.segments.slice(2), project.segments.slice(3)])
    expect(portfolioTotals(summariesOf(kept))).toMatchObject([{ reserve: 150 }]);
  expect(portfolioWarnings(summariesOf(project.segments))).toEqual([
    expect.stringMatching(/twice: Sum .* and Copy/),
  ]);
});

test('IBNR counted from an earlier incurred amount says so', () => {
  const { data } = inputWith({ paid: '100 150 / 100', incurred: '120 _ / 130' });
  const [segment] = addSegments(emptyProject(''), [data]).segments;
  expect(selectedFigures(positionOf(segment)).warnings).toContainEqual(
    expect.stringMatching(/incurred amount .* unknown for origin 2001/),
  );
});
