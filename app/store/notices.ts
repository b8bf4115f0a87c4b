import { create } from 'zustand';
import { explain } from '../../src/input-error';

export interface Notice {
  tone: 'info' | 'error';
  text: string;
}

/** One at a time: a newer notice is the one that answers what she just did. */
export const useNotice = create<{ notice: Notice | null }>(() => ({ notice: null }));

export const inform = (text: string) => useNotice.setState({ notice: { tone: 'info', text } });

export const complain = (error: unknown) =>
  useNotice.setState({ notice: { tone: 'error', text: explain(error) } });

export const dismissNotice = () => useNotice.setState({ notice: null });
