import { X } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { Button } from '../controls/Button';
import { Message } from '../controls/Message';
import { dismissNotice, useNotice } from '../store/notices';

/** An error stays until it is dismissed or put right. Anything else goes once it can have been read. */
export function NoticeToast() {
  const notice = useNotice((state) => state.notice);
  const toast = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!notice) return undefined;
    // As a popover it shows above an open dialog too.
    toast.current!.hidePopover();
    toast.current!.showPopover();
    if (notice.tone === 'error') return undefined;
    const timer = setTimeout(dismissNotice, 3000 + 50 * notice.text.length);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div aria-live="polite">
      {notice && (
        <div ref={toast} className="toast" popover="manual">
          <Message tone={notice.tone}>{notice.text}</Message>
          <Button look="quiet" icon={X} title="Dismiss" onClick={dismissNotice} />
        </div>
      )}
    </div>
  );
}
