import { PNG } from 'pngjs';

/** The share of a PNG's pixels that have a colour, within the band from `top` to `bottom` (as shares of its height). */
export function pictureOf(bytes) {
  const { width, height, data } = PNG.sync.read(bytes);
  const share = (colour, top = 0, bottom = 1) => {
    const wanted = Buffer.from(`${colour.slice(1)}ff`, 'hex').readUInt32BE();
    const [first, last] = [top, bottom].map((edge) => Math.floor(edge * height) * width);
    let count = 0;
    for (let pixel = first; pixel < last; pixel++) if (data.readUInt32BE(4 * pixel) === wanted) count++;
    return count / (last - first);
  };
  return { width, height, share };
}

/** A PNG is drawn from an SVG image. Call this first; the function it returns gives that image's text. */
export async function watchPictureText(page) {
  await page.evaluate(() => {
    const source = Object.getOwnPropertyDescriptor(HTMLImageElement.prototype, 'src');
    Object.defineProperty(HTMLImageElement.prototype, 'src', {
      ...source,
      set(url) {
        if (url.startsWith('data:image/svg'))
          window.picture = decodeURIComponent(url.slice(url.indexOf(',') + 1));
        source.set.call(this, url);
      },
    });
  });
  return () =>
    page.evaluate(() =>
      window.picture
        .replace(/<style.*?<\/style>/gs, '')
        .replace(/<[^>]*>/g, ' ')
        .replace(/\s+/g, ' '),
    );
}
