import * as v from 'valibot';
import { InputError, isInputError } from '../input-error';
import { checkFrame } from '../triangle/frame';
import { PROJECT_FORMAT, PROJECT_VERSION, projectSchema, type Project, type Segment } from './schema';

type Document = Record<string, unknown>;

/** By version, the step that takes a document to the next one. Each old version has a file in `fixtures`. */
const MIGRATIONS: Record<number, (document: Document) => Document> = {};

export function serialiseProject(project: Project): string {
  return `${JSON.stringify(project)}\n`;
}

export function parseProject(text: string): Project {
  let document: unknown;
  try {
    document = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    throw new InputError(
      'This project file is damaged: it is cut short or is not valid JSON. Open another copy of it.',
    );
  }
  return restoreProject(document);
}

/** The one way in for anything stored: migrates, then checks the whole. Nothing unreadable is dropped. */
export function restoreProject(stored: unknown): Project {
  if (!v.is(v.looseObject({ format: v.literal(PROJECT_FORMAT), version: v.number() }), stored)) {
    throw new InputError(
      'This is not a Runoff project. Open a file saved by Runoff, or import your data as a table.',
    );
  }
  if (stored.version > PROJECT_VERSION) {
    throw new InputError(
      `This project was saved by a newer Runoff (format ${stored.version}; this one reads up to ${PROJECT_VERSION}). Update Runoff to open it.`,
    );
  }
  let document: Document = stored;
  for (let version = stored.version; version in MIGRATIONS; version++) {
    document = { ...MIGRATIONS[version](document), version: version + 1 };
  }
  const parsed = v.safeParse(projectSchema, document, { abortEarly: true });
  if (!parsed.success) throw damaged(`${v.getDotPath(parsed.issues[0])}: ${parsed.issues[0].message}`);

  const { segments } = parsed.output;
  if (new Set(segments.map((segment) => segment.id)).size < segments.length)
    throw damaged('segments: two share an id');
  segments.forEach(checkSegment);
  return parsed.output;
}

function checkSegment({ name, frame, triangles, series }: Segment): void {
  try {
    checkFrame(frame);
  } catch (error) {
    throw isInputError(error) ? damaged(`segment ${name}: ${error.message}`) : error;
  }
  const misfit =
    triangles.find(
      ({ rows }) => rows.length > frame.origins.length || rows.some((row) => row.length > frame.ages),
    )?.measure ?? series.find(({ values }) => values.length > frame.origins.length)?.name;
  if (misfit !== undefined)
    throw damaged(`segment ${name}: ${misfit} has more values than there are origins or ages`);
}

function damaged(where: string): InputError {
  return new InputError(`This project is damaged (${where}). Open another copy of it.`);
}
