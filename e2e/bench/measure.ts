import { cpus } from 'node:os';
import { setTimeout } from 'node:timers/promises';

export const percentile = (values, level) =>
  values.toSorted((a, b) => a - b)[Math.ceil(level * values.length) - 1];

/** Prints one figure beside its target. A miss is shown, not thrown: timings depend on the machine. */
export function report(what, value, unit, { atMost, atLeast } = {}) {
  const isMet = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const target = atMost === undefined ? (atLeast === undefined ? '' : `≥ ${atLeast}`) : `≤ ${atMost}`;
  const shown = value.toLocaleString('en-GB', { maximumSignificantDigits: value >= 1000 ? 6 : 3 });
  console.log(
    `${what.padEnd(72)} ${shown.padStart(9)} ${unit.padEnd(6)} ${target && `target ${target}  ${isMet ? 'met' : 'MISSED'}`}`,
  );
}

export default function describeMachine() {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
}

/**
 * Drags a logarithmic slider to and fro, with a mouse that reports once a frame and waits for nothing. Each time
 * runs from the timestamp of a mouse event that moves the slider to the end of the first frame that shows its value, or a later one,
 * at the chart marker that `watched` selects.
 */
export async function dragTimes(page, slider, watched, everyMs = 16) {
  const steps = 5000 / everyMs;
  await slider.evaluate((input, selector) => {
    window.times = [];
    let moved = 0;
    const waiting = [];
    const marker = document.querySelector(selector);
    addEventListener('pointerrawupdate', (event) => (moved = event.timeStamp), true);
    const onSlid = () => waiting.push({ moved, x: Number(input.ariaValueText.replaceAll(',', '')) });
    new MutationObserver(onSlid).observe(input, { attributeFilter: ['aria-valuetext'] });
    new MutationObserver(() => {
      const answered = waiting.splice(0, 1 + waiting.findIndex(({ x }) => x === Number(marker.dataset.x)));
      // A message posted during a frame is delivered after that frame's paint.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => window.times.push(...answered.map((input) => performance.now() - input.moved));
      requestAnimationFrame(() => port2.postMessage(null));
    }).observe(marker, { attributeFilter: ['data-x'] });
  }, watched);
  const { x, y, width, height } = await slider.boundingBox();
  const mouse = await page.context().newCDPSession(page);
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  const moves = [];
  for (let step = 1; step <= steps; step++) {
    const phase = Math.asin(Math.sin((step * everyMs) / 384)) / Math.PI;
    moves.push(
      mouse.send('Input.dispatchMouseEvent', {
        type: 'mouseMoved',
        x: x + width * (0.5 + 0.7 * phase),
        y: y + height / 2,
        button: 'left',
        buttons: 1,
      }),
    );
    await setTimeout(everyMs - 1);
  }
  await Promise.all(moves);
  await page.mouse.up();
  await page.waitForTimeout(200);
  return page.evaluate(() => window.times);
}

/** The longest task on the page's main thread while `action` ran, by the clock, from Chromium's own trace. */
export async function longestTask(page, action) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ['toplevel', 'blink.user_timing'] });
  await page.evaluate(() => void performance.mark('page'));
  await action();
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
  const main = traceEvents.find(({ name }) => name === 'page');
  const tasks = traceEvents.filter(
    ({ pid, tid, ts, dur }) => pid === main.pid && tid === main.tid && ts > main.ts && dur,
  );
  return tasks.reduce((longest, { dur }) => Math.max(longest, dur), 0) / 1000;
}
