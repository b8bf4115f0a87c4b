import { strFromU8, unzipSync, unzlibSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { writeArchive } from './archive';
import { writePdf } from './pdf';
import { AWKWARD, CHARTS, packOf, tableOf } from './testing/packs';

/** The text that a reader would copy, by each font's own map from glyphs to Unicode. */
function textOf(pdf) {
  const raw = strFromU8(pdf, true);
  const streamOf = (id) => {
    const start = raw.indexOf('stream\n', raw.indexOf(`\n${id} 0 obj`)) + 7;
    return strFromU8(unzlibSync(pdf.subarray(start, raw.indexOf('\nendstream', start))), true);
  };
  const maps = new Map(
    Array.from(raw.matchAll(/\/(F\d+) (\d+) 0 R/g), ([, name, id]) => {
      const [, map] = /ToUnicode (\d+)/.exec(raw.slice(raw.indexOf(`\n${id} 0 obj`)));
      return [
        name,
        new Map(
          Array.from(streamOf(map).matchAll(/<(\w{4})><(\w{4})>/g), ([, glyph, code]) => [
            glyph,
            String.fromCharCode(parseInt(code, 16)),
          ]),
        ),
      ];
    }),
  );
  const contents = Array.from(raw.matchAll(/\/Contents (\d+) 0 R/g), ([, id]) => streamOf(id)).join();
  return Array.from(contents.matchAll(/\/(F\d+) [^<]*<(\w+)> Tj/g), ([, font, glyphs]) =>
    glyphs.replace(/.{4}/g, (glyph) => maps.get(font).get(glyph)),
  );
}

describe('the PDF', () => {
  it('has text that can be copied, accents and Greek included, and owns up to what its fonts lack', () => {
    const pack = packOf([CHARTS[0], tableOf(2, 2)], { remarks: ['保险 Ж'] });
    const lines = textOf(writePdf(pack));
    expect(lines).toEqual(
      expect.arrayContaining([AWKWARD, '2,002', 'Amount (€ thousands)', '□□ Ж', ...pack.facts.flat()]),
    );
    expect(lines.join(' ')).toContain('fonts lack 3 characters');
  });
});

describe('the zip', () => {
  it('has the figures and a picture of each exhibit, an index that links to them all, and the project', () => {
    const pack = { ...packOf([CHARTS[0], CHARTS[0], tableOf(200, 2)]), project: 'Book' };
    const files = unzipSync(writeArchive(pack, [Uint8Array.of(1), Uint8Array.of(2), null], '{}'));
    const index = strFromU8(files['index.html']);
    const linked = Array.from(index.matchAll(/href="([^#"]+)"/g), ([, path]) => path);
    expect(['index.html', ...linked].sort()).toEqual(Object.keys(files).sort());
    expect(linked.map((path) => path.split('.').at(-1))).toEqual(['json', 'csv', 'png', 'csv', 'png', 'csv']);
    expect([...files[linked[4]]]).toEqual([2]);
    expect(index).not.toContain('<b>');
    expect(index).toContain('too large to read as a picture');
    const csv = strFromU8(files[linked[1]]);
    expect(csv).toContain('\r\n2022,-3,-4,-1,2,4,\r\n');
    expect(csv).toContain(',"\'=SUM(A1)');
    for (const [name] of pack.facts) expect(csv).toContain(`\r\n${name},`);
  });
});
