import { useState, type ReactNode } from 'react';
import { InputError } from '../../src/input-error';
import { Dialog } from './Dialog';
import { TextField } from './fields';

interface Props {
  title: string;
  name?: string;
  action?: string;
  hint?: string;
  /** Gets the name trimmed, and never empty. If it throws, the dialog stays and shows why. */
  onName: (name: string) => void | Promise<void>;
  onClose: () => void;
  width?: number;
  /** Further fields. */
  children?: ReactNode;
}

export function NameDialog({
  title,
  name: initial = '',
  action = 'Rename',
  hint,
  onName,
  onClose,
  width,
  children,
}: Props) {
  const [name, setName] = useState(initial);
  const run = () => {
    if (name.trim() === '') throw new InputError('Type a name.');
    return onName(name.trim());
  };
  return (
    <Dialog title={title} width={width} onClose={onClose} action={{ label: action, run }}>
      <TextField label="Name" hint={hint} value={name} onCommit={setName} />
      {children}
    </Dialog>
  );
}
