import { Component, type ReactNode } from 'react';
import { explain } from '../../src/input-error';
import { Button } from '../controls/Button';
import { Message } from '../controls/Message';
import { complain } from '../store/notices';
import { useStore } from '../store/store';

interface Props {
  /** A change in it gives the content another try. */
  resetOn?: unknown;
  /** For a dialog: closes it, the fault being shown as a notice. */
  onFault?: () => void;
  children: ReactNode;
}

/** Keeps a fault inside one page, so that the project, undo and Save stay alive. */
export class Boundary extends Component<Props, { fault?: string; resetOn?: unknown }> {
  override state: { fault?: string; resetOn?: unknown } = {};

  static getDerivedStateFromError(error: unknown) {
    return { fault: explain(error) };
  }

  static getDerivedStateFromProps({ resetOn }: Props, state: { resetOn?: unknown }) {
    return resetOn === state.resetOn ? null : { resetOn, fault: undefined };
  }

  private unsubscribe?: () => void;

  /** A change to the project, such as the undo that the message suggests, gives the content another try. */
  override componentDidMount() {
    this.unsubscribe = useStore.subscribe(({ project }, before) => {
      if (this.state.fault !== undefined && project !== before.project) this.setState({ fault: undefined });
    });
  }

  override componentWillUnmount() {
    this.unsubscribe?.();
  }

  override componentDidCatch(error: unknown) {
    if (!this.props.onFault) return;
    complain(error);
    this.props.onFault();
  }

  override render() {
    if (this.state.fault === undefined) return this.props.children;
    if (this.props.onFault) return null;
    return (
      <Message tone="error">
        <p>This page could not be shown. {this.state.fault} You can still save, undo or open another page.</p>
        <div>
          <Button onClick={() => this.setState({ fault: undefined })}>Try again</Button>
        </div>
      </Message>
    );
  }
}
