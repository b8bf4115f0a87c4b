import { Button } from '../controls/Button';
import { Message } from '../controls/Message';
import { attempt } from '../store/edits';
import { applyUpdate, useUpdate } from './offline';

export function UpdateBanner() {
  const stage = useUpdate((update) => update.stage);
  if (!stage) return null;
  return (
    <Message tone={stage === 'waiting' ? 'info' : 'warning'}>
      <div className="row">
        {stage === 'waiting'
          ? 'A new version of Runoff is ready. Your project is saved first and opens again.'
          : 'Runoff was updated in another tab, so some pages may not open here until you reload.'}
        <Button onClick={() => attempt(applyUpdate)}>Reload</Button>
      </div>
    </Message>
  );
}
