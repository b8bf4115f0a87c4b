import { linkTo, useRoute } from '../shell/route';

/** The address of one claim's history. */
export const linkToClaim = (id: string) => linkTo('claims', 'explore', 'claim', encodeURIComponent(id));

/** The claim that the address names, if any. */
export function useLinkedClaim(): string | undefined {
  const written = useRoute()[3];
  try {
    return written ? decodeURIComponent(written) : undefined;
  } catch {
    return written;
  }
}
