import type { Tab } from '../tab';

export const TABS: Tab[] = [];
