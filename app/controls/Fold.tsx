import './controls.css';
import { useState, type ReactNode } from 'react';

/** What few need. Its content is neither computed nor drawn until it is opened. */
export function Fold({ title, hint, children }: { title: string; hint?: string; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  return (
    <details className="fold" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {title} {hint && <span className="muted">{hint}</span>}
      </summary>
      {open && <div className="stack">{children}</div>}
    </details>
  );
}
