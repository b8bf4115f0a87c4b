import {
  CODE_PAGE_NAMES,
  CODE_PAGES,
  decodeAs,
  type CodePage,
  type Encoding,
} from '../../src/import/code-pages';
import { SelectField } from '../controls/fields';

interface Props {
  /** One for each file that is neither UTF-8 nor UTF-16. */
  found: Encoding[];
  chosen?: CodePage;
  onChoose: (codePage: CodePage) => void;
}

/** Each choice shows a word of the file as it would then read. */
export function EncodingField({ found, chosen, onChoose }: Props) {
  if (found.length === 0) return null;
  const [{ codePage, sample }] = found;
  const isMixed = found.some((other) => other.codePage !== codePage);
  return (
    <SelectField
      label="Encoding"
      hint={
        isMixed
          ? `Guessed for each file: ${found.map((each) => each.codePage).join(', ')}. A choice here applies to all.`
          : chosen
            ? undefined
            : 'A guess, since the file is not UTF-8. Choose the one that reads right.'
      }
      value={chosen ?? codePage}
      choices={CODE_PAGE_NAMES.map(
        (name) => [name, `${decodeAs(name, sample)} · ${CODE_PAGES[name]}, ${name}`] as const,
      )}
      onChange={onChoose}
    />
  );
}
