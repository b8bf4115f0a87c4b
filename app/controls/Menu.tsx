import './overlays.css';
import { ChevronDown, type LucideIcon } from 'lucide-react';
import { DropdownMenu, Popover as RadixPopover } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';
import { attempt } from '../store/edits';
import { Button } from './Button';

export interface Command {
  label: string;
  /** A shortcut, or a few words more. */
  hint?: string;
  disabled?: boolean;
  /** If it throws, the reason is shown. */
  run: () => void | Promise<void>;
}

interface Opener {
  label: string;
  icon?: LucideIcon;
  look?: ComponentProps<typeof Button>['look'];
  title?: string;
}

const opener = ({ label, ...button }: Opener) => (
  <Button {...button}>
    <span className="clipped">{label}</span>
    <ChevronDown aria-hidden />
  </Button>
);

type Group = Command[] | { heading: string; commands: Command[] };

/** Each group is set off from the next by a rule. */
export function Menu({ groups, ...button }: Opener & { groups: Group[] }) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{opener(button)}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="start" sideOffset={4} collisionPadding={8}>
          {groups.map((group, index) => (
            <Commands key={index} {...(Array.isArray(group) ? { commands: group } : group)} />
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

function Commands({ heading, commands }: { heading?: string; commands: Command[] }) {
  return (
    <DropdownMenu.Group aria-label={heading}>
      {heading && <DropdownMenu.Label className="menu-heading">{heading}</DropdownMenu.Label>}
      {commands.map(({ label, hint, disabled, run }) => (
        <DropdownMenu.Item key={label} disabled={disabled} onSelect={() => attempt(run)}>
          {label}
          {hint && <span className="muted">{hint}</span>}
        </DropdownMenu.Item>
      ))}
    </DropdownMenu.Group>
  );
}

/** A few fields that take effect at once, out of the way until wanted. */
export function Popover({ children, ...button }: Opener & { children: ReactNode }) {
  return (
    <RadixPopover.Root>
      <RadixPopover.Trigger asChild>{opener(button)}</RadixPopover.Trigger>
      <RadixPopover.Portal>
        <RadixPopover.Content
          className="popover stack"
          aria-label={button.title ?? button.label}
          align="start"
          sideOffset={4}
          collisionPadding={8}
        >
          {children}
        </RadixPopover.Content>
      </RadixPopover.Portal>
    </RadixPopover.Root>
  );
}
