import * as v from 'valibot';
import type { ReactNode } from 'react';
import { cutLabel } from '../../src/backtest/cut';
import { CANDIDATES, defaultRuns } from '../../src/backtest/entries';
import type { Settings } from '../../src/backtest/settings';
import { simulationsOption } from '../../src/methods/options';
import { countOf } from '../../src/phrases';
import type { Frame } from '../../src/triangle/frame';
import { Button } from '../controls/Button';
import { Checklist } from '../controls/Checklist';
import { NumberField, SelectField, TextField } from '../controls/fields';
import { RefusedValue } from '../controls/refused-value';
import { changeProject, changeSegment } from '../store/edits';

/** `what` completes "Undo back-test …". */
export function changeSettings(what: string, changes: Partial<Settings>): void {
  changeProject(`back-test ${what}`, (project) => ({
    ...project,
    backtest: { ...project.backtest, ...changes },
  }));
}

function typeRuns(typed?: number): void {
  const runs = v.safeParse(simulationsOption, typed);
  if (!runs.success) throw new RefusedValue(runs.issues[0]);
  changeSettings('runs', { simulations: runs.output });
}

/** The settings that both views share, around the choice of cuts. */
export function Controls({ settings, children }: { settings: Settings; children: ReactNode }) {
  const simulates = CANDIDATES.some(({ id }) => settings.methods.includes(id) && defaultRuns(id));
  return (
    <div className="card fields">
      <MethodPicker methods={settings.methods} />
      <SelectField
        label="Assumptions"
        value={settings.assumptions}
        choices={[
          ['defaults', 'Defaults'],
          ['own', 'Mine, with hindsight'],
          ['both', 'Defaults and mine'],
        ]}
        onChange={(assumptions) => changeSettings('assumptions', { assumptions })}
      />
      {children}
      <SelectField
        label="Score"
        value={settings.horizon}
        choices={[
          ['observed', 'All cells since observed'],
          ['complete', 'Ages that all origins reached'],
        ]}
        onChange={(horizon) => changeSettings('cells scored', { horizon })}
      />
      {simulates && (
        <NumberField label="Runs a cut" width={7} value={settings.simulations} onCommit={typeRuns} />
      )}
    </div>
  );
}

function MethodPicker({ methods }: Pick<Settings, 'methods'>) {
  const [yardstick, ...others] = CANDIDATES;
  const count = 1 + others.filter(({ id }) => methods.includes(id)).length;
  const choose = (chosen?: string[]) => changeSettings('methods', { methods: chosen });
  return (
    <Checklist
      label={countOf(count, 'method')}
      title="Methods to test"
      choices={others.map(({ id, name }) => [id, name])}
      chosen={methods}
      onChange={choose}
    >
      <Button onClick={() => choose(others.map(({ id }) => id))}>All</Button>
      <Button onClick={() => choose([])}>None</Button>
      <Button onClick={() => choose(undefined)}>The usual few</Button>
      <span className="muted">{yardstick.name} is always tested.</span>
    </Checklist>
  );
}

export function CutRange({ frame, offered, chosen }: { frame: Frame; offered: number[]; chosen: number[] }) {
  if (offered.length === 0) return null;
  const [first, last] = [chosen[0], chosen.at(-1)!];
  const choices = offered.map((cut) => [cut, cutLabel(frame, cut)] as const);
  // The latest cut is left open, so that the range grows with the triangle.
  const choose = (from: number, to: number) =>
    changeSegment('back-test cuts', (segment) => ({
      ...segment,
      backtestCuts: { first: from, ...(to !== offered.at(-1) && { last: to }) },
    }));
  return (
    <>
      <SelectField
        label="First cut"
        value={first}
        choices={choices}
        onChange={(cut) => choose(cut, Math.max(cut, last))}
      />
      <SelectField
        label="Last cut"
        value={last}
        choices={choices}
        onChange={(cut) => choose(Math.min(cut, first), cut)}
      />
    </>
  );
}

export function SegmentChoice({ settings: { latestCuts, filter } }: { settings: Settings }) {
  const counts = [...new Set([1, 2, 3, 5, 10, 20, 50, latestCuts])].sort((a, b) => a - b);
  return (
    <>
      <SelectField
        label="Cuts of each segment"
        value={latestCuts}
        choices={counts.map((count) => [count, count === 1 ? 'The latest' : `The latest ${count}`] as const)}
        onChange={(count) => changeSettings('cuts', { latestCuts: count })}
      />
      <TextField
        label="Name contains"
        placeholder="Anything"
        width={14}
        value={filter}
        onCommit={(text) => changeSettings('segments', { filter: text })}
      />
    </>
  );
}
