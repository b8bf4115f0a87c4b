import type { Exhibit } from '../../src/exhibits/exhibit';
import { exhibitCsv, exhibitStem } from '../../src/exhibits/export';
import { InputError } from '../../src/input-error';
import { countOf } from '../../src/phrases';
import { freeName } from '../../src/project/project';
import { inform } from '../store/notices';
import { isWorkInHand, SLOW_MS } from '../work/runner';
import { download } from './download';

/** The exhibits now mounted, by their card. */
export const exhibitsOnPage = new Map<Element, Exhibit>();

export const isUnsettled = (card: Element) => card.closest('.stale, .provisional, [inert]') !== null;

/** In the order of the page. */
export const cardsIn = (page: Element) =>
  [...page.querySelectorAll('.exhibit')].filter((card) => exhibitsOnPage.has(card));

const LONGEST_WAIT_MS = 5000;

/** The answer to an edit made just before an export is a moment away, and until it is slow nothing marks the old one. */
export async function catchUp(card: Element): Promise<void> {
  const start = performance.now();
  const isBehind = (waited: number) =>
    isWorkInHand() &&
    !card.closest('.provisional') &&
    (waited < SLOW_MS + 50 || (waited < LONGEST_WAIT_MS && isUnsettled(card)));
  while (isBehind(performance.now() - start)) await new Promise((resolve) => setTimeout(resolve, 10));
}

/** A card's exhibit, unless it is out of date or provisional. */
export function finalExhibitOf(card: Element): Exhibit {
  if (isUnsettled(card))
    throw new InputError('These figures are still being worked out. Export them when that is done.');
  return exhibitsOnPage.get(card)!;
}

const pngOf = async (exhibit: Exhibit) => (await import('./picture')).pictureOf(exhibit);

export function downloadCsv(exhibit: Exhibit): void {
  download(`${exhibitStem(exhibit)}.csv`, new Blob([exhibitCsv(exhibit)], { type: 'text/csv' }));
}

export async function downloadPng(exhibit: Exhibit): Promise<void> {
  download(`${exhibitStem(exhibit)}.png`, await pngOf(exhibit));
}

export async function copyPng(exhibit: Exhibit): Promise<void> {
  // Safari wants the write to start within the click, so the picture goes in as a promise.
  const picture = pngOf(exhibit);
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': picture })]);
  } catch {
    await picture;
    throw new InputError(
      'The browser did not allow a picture on the clipboard. Allow it for this site, or use PNG to download it.',
    );
  }
  inform(`Copied “${exhibit.title}” as a picture.`);
}

/** Every exhibit on the page in one zip: the figures of each, and a picture of each chart. */
export async function downloadPage(stem: string): Promise<void> {
  await catchUp(document.querySelector('main')!);
  const cards = cardsIn(document.querySelector('main')!);
  const exhibits = cards.map(finalExhibitOf);
  if (cards.length === 0) throw new InputError('This page has no table or chart to export yet.');

  const { zipSync, strToU8 } = await import('fflate');
  const files: Record<string, Uint8Array> = {};
  const names = new Set<string>();
  for (const exhibit of exhibits) {
    const name = freeName(exhibitStem(exhibit), names);
    names.add(name);
    files[`${name}.csv`] = strToU8(exhibitCsv(exhibit));
    if (exhibit.type === 'chart')
      files[`${name}.png`] = new Uint8Array(await (await pngOf(exhibit)).arrayBuffer());
  }
  download(`${stem}.zip`, new Blob([zipSync(files)], { type: 'application/zip' }));
  inform(`Exported ${countOf(cards.length, 'exhibit')}.`);
}
