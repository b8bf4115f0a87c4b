import type { Page } from '../shell/page';
import { PAGES } from '../shell/pages';

/** As the shell has it: the first page for an address that it does not know. */
export const pageAt = (route: string): Page =>
  PAGES.find(({ path }) => path === route.split('/')[0]) ?? PAGES[0];
