import { DAYS_A_YEAR } from '../../claims/amounts';
import type { CaseErrors, CaseTrack } from '../../claims/explore/case-errors';
import { DELAY_BANDS, type Exploration } from '../../claims/explore/exploration';
import type { Story } from '../../claims/explore/story';
import type { Basis } from '../../claims/overview';
import { dayOf, isoDay } from '../../records/day';
import { ACCENT, GREY, INK, PALE, WARM } from '../colours';
import { amount, text } from '../columns';
import type { ChartExhibit, Series, TableExhibit } from '../exhibit';
import { ageAxis, excessOver, gap, groupColour, whole, type About } from './common';

const CLAIMS_AXIS = { label: 'Claims', format: 'whole' } as const;

/** In a large portfolio, a point on fewer claims than this would only stretch the chart. */
const LEAST_CLAIMS_DRAWN = 10;
const LARGE_PORTFOLIO = 100;

export function byAccidentYear({ accidents }: Exploration, about: About): ChartExhibit {
  return {
    type: 'chart',
    title: 'Large claims by accident year',
    note: 'Recent years lack the claims that have yet to become large.',
    ...about,
    x: { label: 'Accident year', format: 'text', values: accidents.years.map(String) },
    y: CLAIMS_AXIS,
    series: [
      { name: 'Closed', type: 'bar', stack: 'claims', colour: PALE, values: accidents.closed },
      { name: 'Open', type: 'bar', stack: 'claims', colour: ACCENT, values: accidents.open },
    ],
  };
}

export function reportingDelays({ reportingDelays: counts }: Exploration, about: About): ChartExhibit {
  const bands = DELAY_BANDS.map((from, band) =>
    band + 1 < DELAY_BANDS.length ? `${from}–${DELAY_BANDS[band + 1]}` : `${from}+`,
  );
  return {
    type: 'chart',
    title: 'Reporting delay',
    note: 'From the accident to the report.',
    ...about,
    x: { label: 'Months', format: 'text', values: bands },
    y: CLAIMS_AXIS,
    series: [{ name: 'Claims', type: 'bar', colour: ACCENT, values: counts }],
  };
}

export function yearlyAmounts(
  exploration: Exploration,
  kind: 'payments' | 'recoveries',
  about: About,
): ChartExhibit | null {
  const { edges, counts } = exploration[kind];
  if (counts.length === 0) return null;
  return {
    type: 'chart',
    title: `Yearly ${kind}`,
    note: `Each claim’s net amount in a calendar year, where it is ${kind === 'payments' ? 'above' : 'below'} zero.`,
    ...about,
    x: { label: 'Amount in the year', format: 'amount', log: true, values: edges },
    y: { label: 'Claim-years', format: 'whole' },
    series: [
      { name: 'Claim-years', type: 'steps', colour: kind === 'payments' ? ACCENT : WARM, values: counts },
    ],
  };
}

export function agesByCluster(
  { clusters }: Exploration,
  ages: 'closureAges' | 'openAges',
  about: About,
): ChartExhibit {
  return {
    type: 'chart',
    title: ages === 'closureAges' ? 'Age at closure' : 'Age of open claims',
    note: 'By the clusters of the state model.',
    ...about,
    x: ageAxis(clusters[0][ages].length),
    y: CLAIMS_AXIS,
    series: clusters.map((cluster, index) => ({
      name: cluster.name,
      type: 'bar',
      stack: 'claims',
      colour: groupColour(index),
      values: cluster[ages],
    })),
  };
}

const errorAt = ({ incurred, ultimate }: CaseTrack, age: number) =>
  age < incurred.length ? excessOver(incurred[age], ultimate[age]) : null;

export function caseErrorChart({ all, groups }: CaseErrors, about: About): ChartExhibit | null {
  if (all.claims.length === 0) return null;
  const least = all.claims[0] >= LARGE_PORTFOLIO ? LEAST_CLAIMS_DRAWN : 1;
  const ages = all.claims.filter((claims) => claims >= least);
  const line = (track: CaseTrack, colour: string): Series => ({
    name: track.name,
    type: 'line',
    colour,
    values: ages.map((_, age) => (track.claims[age] >= least ? errorAt(track, age) : null)),
  });
  return {
    type: 'chart',
    title: 'Case estimates against final cost',
    note: `Incurred over ultimate, less one, on claims that have closed since. Above zero, handlers were too high.${least > 1 ? ` Points on fewer than ${least} claims are not drawn.` : ''}`,
    ...about,
    x: ageAxis(ages.length),
    y: { label: 'Error', format: 'percent' },
    series: [
      ...groups.map((group, index) => line(group, groupColour(index))),
      { ...line(all, INK), dashed: groups.length > 0 },
    ],
  };
}

export function caseErrorTable({ all, groups }: CaseErrors, about: About): TableExhibit | null {
  if (all.claims.length === 0) return null;
  return {
    type: 'table',
    title: 'Case-estimate error by age',
    note: 'Closed claims are the quicker ones, so open claims may fare otherwise.',
    ...about,
    columns: [
      text('Age'),
      whole('Claims'),
      ...(groups.length > 0 ? [] : [amount('Incurred'), amount('Ultimate')]),
      gap('Error'),
      ...groups.map(({ name }) => gap(name)),
    ],
    rows: all.claims.map((claims, age) => [
      String(age),
      claims,
      ...(groups.length > 0 ? [] : [all.incurred[age], all.ultimate[age]]),
      errorAt(all, age),
      ...groups.map((group) => errorAt(group, age)),
    ]),
  };
}

export function claimPaths({ claim, valuation, threshold }: Story & Basis, about: About): ChartExhibit {
  const { id, accident, report, crossing, close, movements } = claim;
  const isOpen = Number.isNaN(close);
  const corners = [{ day: report, paid: 0, incurred: 0 }];
  for (const { day, payment, caseReserve } of movements) {
    const before = corners.at(-1)!;
    const paid = before.paid + payment;
    corners.push({ ...before, day }, { day, paid, incurred: paid + caseReserve });
  }
  corners.push({ ...corners.at(-1)!, day: isOpen ? dayOf(valuation, 12, 31) : close });
  return {
    type: 'chart',
    title: `Claim ${id}`,
    note: `Accident ${isoDay(accident)}, reported ${isoDay(report)}, large from ${isoDay(crossing)}, ${isOpen ? 'still open' : `closed ${isoDay(close)}`}.`,
    ...about,
    x: {
      label: 'Years since report',
      format: 'number',
      values: corners.map(({ day }) => (day - report) / DAYS_A_YEAR),
    },
    y: { label: 'Amount', format: 'amount' },
    series: [
      { name: 'Incurred', type: 'line', colour: WARM, values: corners.map(({ incurred }) => incurred) },
      { name: 'Paid', type: 'line', colour: ACCENT, values: corners.map(({ paid }) => paid) },
    ],
    markers: threshold > 0 ? [{ y: threshold, label: 'Threshold', colour: GREY }] : undefined,
  };
}

const EVENT_NAMES = ['', 'Closed', 'Paid, closed', 'Paid'];

export function claimYears({ claim, years }: Story, about: About): TableExhibit {
  return {
    type: 'table',
    title: `Claim ${claim.id} by year`,
    ...about,
    columns: [
      text('Year'),
      text('Event'),
      amount('Payment'),
      amount('Paid to date'),
      amount('Case reserve'),
      amount('Incurred'),
    ],
    rows: years.map(({ year, event, payment, paid, caseReserve }) => [
      String(year),
      EVENT_NAMES[event],
      payment,
      paid,
      caseReserve,
      paid + caseReserve,
    ]),
  };
}
