import type { Observation } from '../../experience/observation';
import { DECREMENTS, type DecrementKey } from '../../experience/schema';
import { sum } from '../../numerics/statistics';
import { capitalised, countOf } from '../../phrases';
import { GREY } from '../colours';
import { text } from '../columns';
import type { ChartExhibit, TableExhibit } from '../exhibit';
import { AGE, byAge, decimal, DECREMENT_COLOURS, whole, type About } from './about';

export type Labels = Record<DecrementKey, string>;

export const totalExposure = ({ tallies }: Observation) =>
  sum(tallies.entry.bands.map(({ exposure }) => exposure));

export function statusTable({ counts, window }: Observation, labels: Labels, about: About): TableExhibit {
  return {
    ...about,
    type: 'table',
    title: 'Records by status',
    columns: [text('Status'), whole('Records')],
    rows: [
      [`Ended by: ${labels.entry}`, counts.entry],
      [`Ended by: ${labels.lapse}`, counts.lapse],
      ['Ended otherwise', counts.other],
      [window ? 'Still running at the end' : 'Censored', counts.running],
      ...(window ? [['Outside the observation', counts.unobservable]] : []),
      ['Rejected', { value: counts.rejected, tone: counts.rejected > 0 ? 'flagged' : undefined }],
    ],
    footer: [['All records', counts.records]],
  };
}

export function rejectedTable(
  { rejected, counts, lineNoun }: Observation,
  about: About,
): TableExhibit | null {
  if (rejected.length === 0) return null;
  return {
    ...about,
    type: 'table',
    title: 'Rejected records',
    note: rejected.length < counts.rejected ? `The first ${countOf(rejected.length, 'record')}.` : undefined,
    columns: [text(capitalised(lineNoun)), text('Member'), text('Reason')],
    rows: rejected.map(({ line, member, reason }) => [String(line), member, reason]),
  };
}

export function exposureChart({ tallies }: Observation, about: About): ChartExhibit {
  const { bands } = tallies.entry;
  return {
    ...about,
    type: 'chart',
    title: 'Exposure by age',
    x: { label: 'Age', format: 'text', values: bands.map(({ age }) => String(age)) },
    y: { label: 'Years at risk', format: 'whole' },
    series: [{ name: 'Exposure', type: 'bar', colour: GREY, values: bands.map(({ exposure }) => exposure) }],
  };
}

export function eventsChart({ tallies }: Observation, labels: Labels, about: About): ChartExhibit {
  return {
    ...about,
    type: 'chart',
    title: 'Events by age',
    x: byAge(tallies.entry.bands),
    y: { label: 'Events', format: 'whole' },
    series: DECREMENTS.map((key) => ({
      name: labels[key],
      type: 'line',
      colour: DECREMENT_COLOURS[key],
      values: tallies[key].bands.map(({ events }) => events),
    })),
  };
}

export function exposureTable(observation: Observation, labels: Labels, about: About): TableExhibit {
  const { tallies, counts } = observation;
  return {
    ...about,
    type: 'table',
    title: 'Exposure and events',
    columns: [AGE, decimal('Exposure'), whole(labels.entry), whole(labels.lapse)],
    rows: tallies.entry.bands.map(({ age, exposure, events }, at) => [
      String(age),
      exposure,
      events,
      tallies.lapse.bands[at].events,
    ]),
    footer: [['Total', totalExposure(observation), counts.entry, counts.lapse]],
  };
}
