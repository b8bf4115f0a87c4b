import { Button } from '../controls/Button';
import { Message } from '../controls/Message';
import { attempt } from '../store/edits';
import { flush, useSaving } from './autosave';
import { continueAsCopy, reopen, saveToFile } from './session';

export function SavingStatus() {
  const text = useSaving(({ status, obstacle }) =>
    obstacle
      ? 'Not saved'
      : { untouched: 'No changes yet', saving: 'Saving…', saved: 'Saved in this browser' }[status],
  );
  return <p data-testid="saving">{text}</p>;
}

const REASONS = {
  elsewhere: 'This project is open in another tab, so changes here are not saved and cannot overwrite it.',
  full: 'The browser’s storage is full, so your latest changes are not saved; the last saved version is intact. Save a file, or delete old projects.',
  unavailable:
    'This browser does not let Runoff store anything, so your work is lost when the tab closes. Save it as a file.',
};

export function SavingBanner() {
  const obstacle = useSaving((saving) => saving.obstacle);
  if (!obstacle) return null;
  return (
    <Message tone="error">
      <div className="row">
        {REASONS[obstacle]}
        {obstacle === 'elsewhere' && (
          <Button onClick={() => attempt(continueAsCopy)}>Continue in a copy</Button>
        )}
        <Button onClick={() => attempt(obstacle === 'elsewhere' ? reopen : flush)}>
          {obstacle === 'elsewhere' ? 'Open the saved version' : 'Try again'}
        </Button>
        <Button onClick={saveToFile}>Save a file</Button>
      </div>
    </Message>
  );
}
