import { strToU8, zipSync, type Zippable } from 'fflate';
import type { Exhibit } from '../exhibits/exhibit';
import { exhibitCsv, exhibitStem, fileStem, tableOf } from '../exhibits/export';
import { PRINT } from './layout/shapes';
import { escapeXml as escaped, headingOf, type Chapter, type Pack, type Words } from './pack';

/** A larger table would be unreadable as a picture. */
export const hasPicture = (exhibit: Exhibit) =>
  exhibit.type === 'chart' ||
  (exhibit.rows.length <= 130 && exhibit.rows.length * exhibit.columns.length <= 2500);

export const exhibitsOf = ({ chapters }: Pack) => chapters.flatMap(({ exhibits }) => exhibits);

/** The facts that an exhibit's own notes lack. */
const ADDED_FACTS = ['Scenario', 'Seed', 'Version', 'Fingerprint'];

/** `pictures` follow `exhibitsOf(pack)`, with null for an exhibit that has none. */
export function writeArchive(
  pack: Pack,
  pictures: readonly (Uint8Array | null)[],
  projectFile: string,
): Uint8Array<ArrayBuffer> {
  const projectName = `${fileStem(pack.project)}.runoff.json`;
  const files: Zippable = {};
  const numbered = (index: number, count: number) =>
    String(index + 1).padStart(Math.max(2, String(count).length), '0');
  let next = 0;
  const sections = pack.chapters.map((chapter, index) => {
    const folder = `${numbered(index, pack.chapters.length)}-${fileStem(chapter.title).slice(0, 50)}`;
    const figures = chapter.exhibits.map((exhibit, place) => {
      const stem = `${folder}/${numbered(place, chapter.exhibits.length)}-${exhibitStem(exhibit).slice(0, 80)}`;
      const table = exhibit.type === 'table' ? exhibit : tableOf(exhibit);
      const added = pack.facts.filter(
        ([name]) => ADDED_FACTS.includes(name) && !(name === 'Scenario' && exhibit.context.scenario),
      );
      files[`${stem}.csv`] = strToU8(exhibitCsv({ ...table, facts: [...added, ...(table.facts ?? [])] }));
      const picture = pictures[next++];
      if (picture) files[`${stem}.png`] = [picture, { level: 0 }];
      return figureHtml(headingOf(exhibit, pack), stem, Boolean(picture));
    });
    return chapterHtml(chapter, index + 1, figures);
  });
  const index = strToU8(indexHtml(pack, sections, projectName));
  return zipSync({
    'index.html': index,
    [projectName]: strToU8(projectFile),
    ...files,
  }) as Uint8Array<ArrayBuffer>;
}

const paragraphs = (lines: readonly string[], className: string) =>
  lines.map((text) => `<p class="${className}">${escaped(text)}</p>`).join('\n');

const wordsHtml = ({ commentary, caution }: Words) =>
  paragraphs(commentary ? [commentary] : [], 'commentary') + paragraphs(caution ? [caution] : [], 'warning');

function figureHtml(heading: string, stem: string, isPictured: boolean): string {
  const path = escaped(stem);
  const picture = isPictured ? `<img src="${path}.png" alt="${escaped(heading)}" loading="lazy">` : '';
  const link = isPictured ? `<a href="${path}.png">PNG</a>` : 'too large to read as a picture';
  return `<figure>${picture}<figcaption>${escaped(heading)} · <a href="${path}.csv">CSV</a> · ${link}</figcaption></figure>`;
}

function chapterHtml(chapter: Chapter, number: number, figures: readonly string[]): string {
  return [
    `<h2 id="section-${number}">${number} ${escaped(chapter.title)}</h2>`,
    wordsHtml(chapter),
    paragraphs(
      chapter.omissions.map((omission) => `Left out: ${omission}`),
      'warning',
    ),
    paragraphs(chapter.remarks, 'muted'),
    ...figures,
  ].join('\n');
}

function indexHtml(pack: Pack, sections: readonly string[], projectName: string): string {
  const facts = [...pack.headline, ...pack.facts].map(
    ([name, value]) => `<div><dt>${escaped(name)}</dt><dd>${escaped(value)}</dd></div>`,
  );
  const contents = pack.chapters.map(
    ({ title }, index) => `<li><a href="#section-${index + 1}">${escaped(title)}</a></li>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${escaped(pack.title)}</title>
<style>
body { max-width: 900px; margin: 48px auto; padding: 0 20px; background: ${PRINT.paper}; color: ${PRINT.ink}; font: 15px/1.5 system-ui, sans-serif }
h1, h2 { color: ${PRINT.accent}; font-family: Georgia, serif }
h1 { margin-bottom: 0 }
h2 { margin-top: 48px; border-bottom: 1px solid }
a { color: ${PRINT.accent} }
dl { display: grid; grid-template-columns: repeat(3, 1fr); gap: 12px }
dd { margin: 0 }
dt, figcaption, .muted { color: ${PRINT.muted} }
figure { margin: 24px 0 }
img { display: block; width: 100%; border: 1px solid ${PRINT.faint} }
.commentary { padding-left: 14px; border-left: 3px solid ${PRINT.accent}; white-space: pre-wrap }
.warning { color: ${PRINT.warning} }
</style>
<h1>${escaped(pack.title)}</h1>
<p class="muted">${escaped(pack.project)}</p>
<dl>${facts.join('')}</dl>
${wordsHtml(pack)}
${paragraphs(
  pack.omissions.map((omission) => `Left out of this pack: ${omission}`),
  'warning',
)}
<ol>${contents.join('')}</ol>
<p>Open <a href="${escaped(projectName)}">${escaped(projectName)}</a> in Runoff to work every figure out again. It holds all the project’s data.</p>
${sections.join('\n')}
</html>
`;
}
