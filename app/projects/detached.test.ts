import { expect, test } from 'vitest';
import { recordsOf, textColumn } from '../../src/records/records';
import { pack } from '../../src/records/stored';
import { SAMPLES } from '../../src/samples/samples';
import { detach, reattach } from './detached';

test('lists are saved apart from a project, and come back as its very file', () => {
  const claims = pack(recordsOf('claims.csv', [textColumn('id', ['only-here', '$& "é"'])]));
  const project = {
    ...SAMPLES.liability.project(),
    name: `"packed":"@${claims.digest}"`,
    lines: [{ claims }],
  };
  const { text, lists } = detach(project);
  expect(text).not.toContain('only-here');
  expect(JSON.parse(reattach(text, lists))).toEqual(project);
});
