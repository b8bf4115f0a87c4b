import { useState, type ReactNode } from 'react';
import { Button } from '../controls/Button';

interface Props {
  /** When it changes, the work waits to be asked for again. */
  request: string;
  label: string;
  explanation: string;
  /** The answer is at hand, so there is nothing to wait for. */
  isKnown?: boolean;
  fields?: ReactNode;
  children: ReactNode;
}

/** Work of a minute or so starts only when she asks. */
export function WhenAsked({ request, label, explanation, isKnown, fields, children }: Props) {
  const [asked, setAsked] = useState<string>();
  const isAsked = isKnown || asked === request;
  return (
    <>
      <div className="card claims-controls">
        <p className="muted">{explanation}</p>
        {fields}
        {!isAsked && (
          <div>
            <Button look="primary" onClick={() => setAsked(request)}>
              {label}
            </Button>
          </div>
        )}
      </div>
      {isAsked && children}
    </>
  );
}
