import { useEffect, useState, type ComponentType, type ReactNode } from 'react';

export type OnDemand<Props = object> = ComponentType<Props> & {
  /** Starts fetching the code, so that it is there when wanted. */
  preload: () => void;
};

/**
 * A component whose code is fetched when it is first shown. React's own `lazy` holds the content back for
 * 300 ms however soon it arrives, and again for each level of a page.
 */
export function onDemand<Props extends object>(
  fetchCode: () => Promise<{ default: ComponentType<Props> }>,
  placeholder: (props: Props) => ReactNode = () => <div aria-busy hidden />,
): OnDemand<Props> {
  let fetched: ComponentType<Props> | undefined;
  const load = async () => (fetched ??= (await fetchCode()).default);

  function Demanded(props: Props) {
    const [state, setState] = useState<{ View?: ComponentType<Props>; fault?: Error }>({ View: fetched });
    const { View, fault } = state;
    useEffect(() => {
      if (View) return;
      load().then(
        (loaded) => setState({ View: loaded }),
        (error: Error) => setState({ fault: error }),
      );
    }, [View]);
    if (fault) throw fault;
    return View ? <View {...props} /> : placeholder(props);
  }
  // A failure is reported when the component is shown.
  return Object.assign(Demanded, { preload: () => void load().catch(() => {}) });
}
