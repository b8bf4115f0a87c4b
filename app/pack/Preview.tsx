import { memo, useEffect, useMemo, useState } from 'react';
import type { Exhibit } from '../../src/exhibits/exhibit';
import { explain } from '../../src/input-error';
import { contentOf } from '../../src/pack/assemble';
import { headingOf, type Content } from '../../src/pack/pack';
import { segmentsOf } from '../../src/pack/recipe';
import type { ExhibitItem, Item } from '../../src/pack/schema';
import { countOf } from '../../src/phrases';
import type { Project } from '../../src/project/schema';
import type { Control } from '../../workers/workers';
import { Button } from '../controls/Button';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { gather, memoryOf } from './gather';

const MOST_SHOWN = 6;

interface Request<Kind extends Item = Item> {
  project: Project;
  item: Kind;
}

async function workOut({ project, item }: Request, control: Control): Promise<Content> {
  return contentOf(project, item, await gather(project, [item], { ...control, signal: control.signal! }));
}

/** An item as the pack would have it today. Typing commentary does not work it out again. */
export function Preview({ project, item }: Request) {
  const inputs = memoryOf(project).project;
  const { commentary: _, ...rest } = item;
  const text = JSON.stringify(rest);
  const request = useMemo(
    (): Request => ({ project: inputs, item: JSON.parse(text) as Item }),
    [inputs, text],
  );
  return 'section' in item ? (
    <SectionPreview request={request} />
  ) : (
    <PagePreview request={request as Request<ExhibitItem>} />
  );
}

function SectionPreview({ request }: { request: Request }) {
  return <Outcome work={useWork(request, workOut)}>{drawContent}</Outcome>;
}

const drawContent = (content: Content, { project }: Request) => (
  <Shown content={content} project={project.name} />
);

/** Of its first segment only. It stays outside `useWork`, since the stage waits until there is no such work. */
function PagePreview({ request }: { request: Request<ExhibitItem> }) {
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<{
    request: Request;
    attempt: number;
    content?: Content;
    error?: string;
  }>();
  const segments = segmentsOf(request.project, request.item);
  useEffect(() => {
    const { project, item } = request;
    const [first, second] = segmentsOf(project, item);
    const work = new AbortController();
    workOut({ project, item: second ? { ...item, segments: [first.id] } : item }, work).then(
      (content) => work.signal.aborted || setOutcome({ request, attempt, content }),
      (error: unknown) => work.signal.aborted || setOutcome({ request, attempt, error: explain(error) }),
    );
    return () => work.abort();
  }, [request, attempt]);

  if (outcome?.request !== request || outcome.attempt !== attempt) {
    return (
      <div className="card row muted" aria-busy>
        <progress aria-label="Progress" /> Working it out on its page…
      </div>
    );
  }
  if (!outcome.content) {
    return (
      <Message tone="error">
        <div className="row">
          {outcome.error} <Button onClick={() => setAttempt(attempt + 1)}>Try again</Button>
        </div>
      </Message>
    );
  }
  const others = request.item.exhibit.measure === undefined ? 0 : segments.length - 1;
  return (
    <>
      <Shown content={outcome.content} project={request.project.name} />
      {others > 0 && <p className="muted">The pack works it out for {countOf(others, 'more segment')}.</p>}
    </>
  );
}

const isProse = (exhibit: Exhibit) =>
  exhibit.type === 'table' && exhibit.columns.every(({ format }) => format === 'text');

const Shown = memo(function Shown({ content, project }: { content: Content; project: string }) {
  const { exhibits, remarks, omissions } = content;
  const [count, setCount] = useState(MOST_SHOWN);
  return (
    <>
      <Warnings warnings={omissions.map((omission) => `Left out: ${omission}`)} />
      {remarks.length > 0 && (
        <Message tone="info">
          {remarks.map((remark) => (
            <p key={remark}>{remark}</p>
          ))}
        </Message>
      )}
      {exhibits.slice(0, count).map((exhibit, index) => (
        <div key={index} className={isProse(exhibit) ? 'wrapping' : undefined}>
          <ExhibitCard
            exhibit={{ ...exhibit, title: headingOf(exhibit, { project }) }}
            height={exhibit.type === 'chart' ? 220 : undefined}
          >
            <Warnings warnings={[...new Set(exhibit.warnings)]} />
          </ExhibitCard>
        </div>
      ))}
      {exhibits.length > count && (
        <div>
          <Button onClick={() => setCount(count + 4 * MOST_SHOWN)}>
            Show more of the {exhibits.length} exhibits
          </Button>
        </div>
      )}
    </>
  );
});
