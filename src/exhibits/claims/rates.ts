import { largestOf } from '../../claims/explore/histogram';
import type { BandRates, StateSummary, Track } from '../../claims/state/summary';
import { indices, sum } from '../../numerics/statistics';
import { ACCENT, GREY, WARM } from '../colours';
import { factor, text } from '../columns';
import { ratio, type Axis, type ChartExhibit, type TableExhibit } from '../exhibit';
import { ageAxis, groupColour, whole, type About } from './common';

const EVENTS = [
  { name: 'Closes, no payment', colour: GREY },
  { name: 'Closes with a payment', colour: WARM },
  { name: 'Pays, stays open', colour: ACCENT },
];

const rateAxis = ({ options }: StateSummary): Axis =>
  options.clock === 'annual'
    ? { label: 'Chance in a year', format: 'percent' }
    : { label: 'Events a year', format: 'number' };

/** A line for each cluster, dashed above the threshold. */
function byAge({ tracks }: StateSummary, valueAt: (track: Track, age: number) => number | null) {
  const ages = indices(largestOf(tracks.map(({ future }) => future.length)));
  return {
    x: ageAxis(ages.length),
    series: tracks.map((track) => ({
      name: track.name,
      type: 'line' as const,
      colour: groupColour(track.cluster),
      dashed: track.position === 1,
      values: ages.map((age) => (track.future[age] ? valueAt(track, age) : null)),
    })),
  };
}

export function rateCurves(summary: StateSummary, about: About): ChartExhibit[] {
  return EVENTS.map(({ name }, event) => ({
    type: 'chart',
    title: name,
    ...about,
    y: rateAxis(summary),
    ...byAge(summary, ({ bands }, age) => {
      const { events, exposure } = bands.findLast(({ from }) => from <= age)!;
      return events[event] / exposure;
    }),
  }));
}

export function overallRates(summary: StateSummary, about: About): ChartExhibit {
  const { tracks } = summary;
  const rateOf = (event: number) =>
    tracks.map(({ bands }) => {
      const own = bands.filter(({ isPooled }) => !isPooled);
      return ratio(sum(own.map(({ events }) => events[event])), sum(own.map(({ exposure }) => exposure)));
    });
  return {
    type: 'chart',
    title: 'Rates over all ages',
    ...about,
    x: { label: 'Cluster', format: 'text', values: tracks.map(({ name }) => name) },
    y: rateAxis(summary),
    series: EVENTS.map((event, index) => ({ ...event, type: 'bar', values: rateOf(index) })),
  };
}

export function futureCurves(summary: StateSummary, about: About): ChartExhibit[] {
  const chart = (
    title: string,
    y: Axis,
    valueOf: (future: { mean: number; sd: number }) => number | null,
  ): ChartExhibit => ({
    type: 'chart',
    title,
    ...about,
    y,
    ...byAge(summary, ({ future }, age) => valueOf(future[age]!)),
  });
  return [
    chart('Reserve of one claim', { label: 'Mean', format: 'amount' }, ({ mean }) => mean),
    chart('Error of one claim', { label: 'Process error', format: 'amount' }, ({ sd }) => sd),
    chart('Variation of one claim', { label: 'CV', format: 'percent' }, ({ mean, sd }) => ratio(sd, mean)),
  ];
}

function bandLabel({ from, to }: BandRates): string {
  if (to === undefined) return `${from} on`;
  return to - from === 1 ? String(from) : `${from} to ${to - 1}`;
}

export function rateTable({ tracks, options }: StateSummary, about: About): TableExhibit {
  const hasSides = options.position !== 'none';
  return {
    type: 'table',
    title: 'Events, exposure and rates',
    note: 'Each rate is its events over the years observed. A band with under 30 years joins its neighbour, and the last is widened until it has 30 closures.',
    ...about,
    columns: [
      text('Cluster'),
      text('Ages'),
      { ...whole('Years observed'), decimals: options.clock === 'annual' ? 0 : 1 },
      ...EVENTS.map(({ name }) => whole(name)),
      ...EVENTS.map(({ name }) => factor(`Rate: ${name.toLowerCase()}`)),
      ...(hasSides ? [factor('Rate: changes side')] : []),
    ],
    rows: tracks.flatMap(({ name, bands }) =>
      bands.map((band) => [
        name,
        `${bandLabel(band)}${band.isPooled ? ' (both sides)' : ''}`,
        band.exposure,
        ...band.events,
        ...band.events.map((count) => count / band.exposure),
        ...(hasSides ? [band.crossings / band.exposure] : []),
      ]),
    ),
  };
}
