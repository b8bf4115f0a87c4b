import './overlays.css';
import { X } from 'lucide-react';
import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { explain } from '../../src/input-error';
import { Button } from './Button';
import { Message } from './Message';

interface Props {
  title: string;
  onClose: () => void;
  /** In pixels. */
  width?: number;
  /** The main button. The dialog closes when it has run; if it throws, the dialog stays and shows why. */
  action?: { label: string; disabled?: boolean; run: () => void | Promise<void> };
  /** Beside the buttons. */
  footer?: ReactNode;
  children: ReactNode;
}

/** Open for as long as it is mounted. */
export function Dialog({ title, onClose, width = 460, action, footer, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  const [error, setError] = useState<string>();
  useEffect(() => {
    dialog.current!.showModal();
    dialog
      .current!.querySelector<HTMLElement>('.dialog-body :is(input, select, textarea):enabled, [type=submit]')
      ?.focus();
  }, []);
  const close = () => dialog.current?.close();

  const submit = async () => {
    // A field that has refused its text still holds the old value, which is not what she means.
    const refused = dialog.current!.querySelector<HTMLElement>('[aria-invalid=true]');
    if (refused) return refused.focus();
    try {
      await action?.run();
      close();
    } catch (thrown) {
      setError(explain(thrown));
    }
  };
  return (
    <dialog ref={dialog} className="dialog" style={{ width }} aria-labelledby={heading} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (action && !action.disabled) void submit();
        }}
      >
        <header className="row">
          <h2 id={heading}>{title}</h2>
          <Button look="quiet" icon={X} title="Close" onClick={close} />
        </header>
        <div className="dialog-body stack">
          {children}
          {error && <Message tone="error">{error}</Message>}
        </div>
        {action && (
          <footer className="row">
            {footer}
            <span className="push" />
            <Button onClick={close}>Cancel</Button>
            <Button type="submit" look="primary" disabled={action.disabled}>
              {action.label}
            </Button>
          </footer>
        )}
      </form>
    </dialog>
  );
}
