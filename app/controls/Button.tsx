import './controls.css';
import type { LucideIcon } from 'lucide-react';
import { useState, type ComponentProps } from 'react';

interface Props extends ComponentProps<'button'> {
  icon?: LucideIcon;
  look?: 'plain' | 'primary' | 'quiet';
}

/** Without children it is an icon, and `title` names it. */
export function Button({ icon: Icon, look = 'plain', children, disabled, ...rest }: Props) {
  // A button that its own press disables, such as Undo, would drop the focus. So until she leaves, it only does nothing.
  const [hasFocus, setHasFocus] = useState(false);
  return (
    <button
      type="button"
      className={`button ${look}${children ? '' : ' icon'}`}
      aria-label={children ? undefined : rest.title}
      aria-disabled={disabled || undefined}
      disabled={disabled && !hasFocus}
      onFocusCapture={() => setHasFocus(true)}
      onBlurCapture={() => setHasFocus(false)}
      {...rest}
      onClick={disabled ? (event) => event.preventDefault() : rest.onClick}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}
