import type { Page } from '../shell/page';

export const PAGES: Page[] = [];
