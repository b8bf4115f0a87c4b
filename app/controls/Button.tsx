import './controls.css';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';

interface Props extends ComponentProps<'button'> {
  icon?: LucideIcon;
  look?: 'plain' | 'primary' | 'quiet';
}

/** Without children it is an icon, and `title` names it. */
export function Button({ icon: Icon, look = 'plain', children, ...rest }: Props) {
  return (
    <button
      type="button"
      className={`button ${look}${children ? '' : ' icon'}`}
      aria-label={children ? undefined : rest.title}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}
