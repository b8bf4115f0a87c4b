import { expect, it } from 'vitest';
import { blankNote } from './blank';

const noteOn = (...series) => blankNote({ series });

it('says why a chart of zeros or unknowns is not drawn', () => {
  expect(noteOn({ values: [0, null] }, { values: [0, -0] })).toMatch(/every figure is zero/);
  expect(noteOn({ values: [null] })).toMatch(/no figure/);
});

it('leaves a chart that has a figure, a range or a slider', () => {
  expect(noteOn({ values: [0] }, { values: [-1] })).toBeUndefined();
  expect(noteOn({ values: [0], low: [0], high: [2] })).toBeUndefined();
  expect(noteOn({ values: [0], live: true })).toBeUndefined();
});
