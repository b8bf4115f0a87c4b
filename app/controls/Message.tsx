import './controls.css';
import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { isInvitation } from '../../src/input-error';
import { countOf } from '../../src/phrases';

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

export function Message({ tone, children }: { tone: keyof typeof ICONS; children: ReactNode }) {
  const Icon = ICONS[tone];
  return (
    <div className={`message ${tone}`} role={tone === 'error' ? 'alert' : 'note'}>
      <Icon aria-hidden />
      <div>{children}</div>
    </div>
  );
}

/** Why there is no result, with what she can do about it. A pack reads the reason from here. */
export function Refusal({ reason, children }: { reason: string; children?: ReactNode }) {
  return (
    <Message tone={isInvitation(reason) ? 'info' : 'error'}>
      <p data-refusal>{reason}</p>
      {children}
    </Message>
  );
}

const WARNINGS_IN_VIEW = 3;

export function Warnings({ warnings }: { warnings: readonly string[] }) {
  if (warnings.length === 0) return null;
  const lines = warnings.map((warning) => <p key={warning}>{warning}</p>);
  if (lines.length <= WARNINGS_IN_VIEW) return <Message tone="warning">{lines}</Message>;
  return (
    <Message tone="warning">
      {lines.slice(0, WARNINGS_IN_VIEW - 1)}
      <details>
        <summary>{countOf(lines.length - WARNINGS_IN_VIEW + 1, 'more warning')}</summary>
        {lines.slice(WARNINGS_IN_VIEW - 1)}
      </details>
    </Message>
  );
}
