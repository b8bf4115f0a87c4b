import { getFontEmbedCSS, toBlob } from 'html-to-image';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { version } from '../../package.json';
import type { Exhibit } from '../../src/exhibits/exhibit';
import { amountFormatOf, provenance } from '../../src/exhibits/format';
import { InputError } from '../../src/input-error';
import Chart from '../charts/Chart';
import { Table } from './Table';

/** A larger table would be unreadable as a picture, and slow to draw. */
const MOST_CELLS = 2500;

/** Only what the pictures use: copying every computed style onto every node is most of the cost. */
const COPIED_STYLES =
  `align-items background-color border-bottom border-collapse border-radius border-spacing border-top box-sizing color column-gap
  display fill fill-opacity flex-wrap font-family font-size font-style font-variant-numeric font-weight grid-template-columns height justify-content left top
  line-height list-style-type margin overflow-wrap padding position row-gap stroke text-align text-anchor text-decoration-line vertical-align
  visibility white-space width --faint-rule --field-rule --heat --ink --muted --paper`.split(/\s+/);

let fonts: Promise<string> | undefined;

/** A PNG at twice the screen's resolution, on white, with everything needed to read it away from the app. */
export async function pictureOf(exhibit: Exhibit): Promise<Blob> {
  if (exhibit.type === 'table' && exhibit.rows.length * exhibit.columns.length > MOST_CELLS) {
    throw new InputError('This table is too large to read as a picture. Download it as CSV.');
  }
  const stage = document.body.appendChild(
    Object.assign(document.createElement('div'), { className: 'picture-stage', inert: true }),
  );
  const root = createRoot(stage);
  try {
    flushSync(() => root.render(<Picture exhibit={exhibit} />));
    await settled(stage);
    const picture = stage.firstElementChild as HTMLElement;
    const fontEmbedCSS = await (fonts ??= getFontEmbedCSS(picture));
    const blob = await toBlob(picture, {
      pixelRatio: 2,
      backgroundColor: '#fff',
      fontEmbedCSS,
      includeStyleProperties: COPIED_STYLES,
    });
    if (!blob) throw new Error('the browser could not draw the picture');
    return blob;
  } finally {
    root.unmount();
    stage.remove();
  }
}

/** Recharts lays a chart out over several frames. */
async function settled(stage: HTMLElement): Promise<void> {
  await document.fonts.ready;
  for (let quietFrames = 0, last = ''; quietFrames < 3; last = stage.innerHTML) {
    await new Promise(requestAnimationFrame);
    quietFrames = stage.innerHTML === last ? quietFrames + 1 : 0;
  }
}

function Picture({ exhibit }: { exhibit: Exhibit }) {
  const { title, note, context, assumptions, warnings = [] } = exhibit;
  return (
    <figure className="picture">
      <header>
        <h2>{title}</h2>
        <p>
          {provenance(context, amountFormatOf(exhibit))
            .map(([name, value]) => `${name}: ${value}`)
            .join('  ·  ')}
        </p>
        {note && <p className="muted">{note}</p>}
      </header>
      {exhibit.type === 'chart' ? (
        <Chart chart={exhibit} width={896} height={400} />
      ) : (
        <Table table={exhibit} />
      )}
      <footer className="muted">
        {warnings.map((warning) => (
          <p key={warning} style={{ color: 'var(--warning)' }}>
            Warning: {warning}
          </p>
        ))}
        {assumptions.length > 0 && <p>{assumptions.join('. ')}.</p>}
        <p>Runoff {version}</p>
      </footer>
    </figure>
  );
}
