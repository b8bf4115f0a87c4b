/** The field separator of a text file, from its beginning. A space stands for any run of spaces. */
export function separatorOf(text: string): string {
  const declared = /^"?sep=(.)"?\s*[\r\n]/i.exec(text);
  if (declared) return declared[1];

  const lines = text
    .slice(0, 100_000)
    .replace(/(?<=^|[\t;|, ])"[^"]*(?:""[^"]*)*"/gm, 'x')
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== '')
    .slice(0, 200);
  // Titles and notes may hold any punctuation, so the lines of figures decide.
  const figures = lines.filter((line) =>
    /(?:^|[\t;|,])[^\p{L}\t;|,]*\d[^\p{L}\t;|,]*(?:$|[\t;|,])/u.test(line),
  );
  const sample = figures.length > 0 ? figures : lines;
  const holding = (mark: string | RegExp) => sample.filter((line) => line.split(mark).length > 1).length;

  const commas = lines[0]?.split(',').length;
  const evenCommas = commas > 2 && lines.every((line) => line.split(',').length === commas);
  const found = ['\t', ';', '|'].find(
    (mark) => holding(mark) >= Math.max(1, holding(',') / 2) && (lines[0].includes(mark) || !evenCommas),
  );
  if (found) return found;

  const onlyInNumbers = lines.every((line) => !/\D,|,\D|,$|^,/.test(line));
  const spaced = lines.filter((line) => /\d +[-(]?\d/.test(line)).length;
  return onlyInNumbers && (spaced >= lines.length / 2 || holding(',') === 0) && spaced > 0 ? ' ' : ',';
}
