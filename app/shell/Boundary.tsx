import { Component, type ReactNode } from 'react';
import { explain } from '../../src/input-error';
import { Button } from '../controls/Button';
import { Message } from '../controls/Message';
import { complain } from '../store/notices';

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
