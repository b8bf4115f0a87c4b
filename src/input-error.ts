/** A fault in the analyst's data or options. The message names the cause and the remedy, and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

/** By name, because an error that crosses a worker boundary loses its class. */
export function isInputError(error: unknown): error is Error {
  return error instanceof Error && error.name === 'InputError';
}

/** The text to show for anything thrown: an input error as written, anything else as our own fault. */
export function explain(error: unknown): string {
  if (isInputError(error)) return error.message;
  return `Runoff hit an unexpected fault (${error instanceof Error ? error.message : String(error)}). Your data is unchanged.`;
}

/** A message that starts with "Needs" asks for something not yet given. It is an invitation, and nothing is wrong. */
export function isInvitation(message: string): boolean {
  return message.startsWith('Needs ');
}
