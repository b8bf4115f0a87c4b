import type { IncreasingRisk } from '../../experience/increasing-risk';
import { ageGroupsOf, losingJoiningAges, profilesOf } from '../../experience/relevance';
import { agesNamed } from '../../experience/wording';
import { sum } from '../../numerics/statistics';
import { figure } from '../../phrases';
import { ACCENT, GREY, INK, WARM } from '../colours';
import { amount, change, percent, text } from '../columns';
import type { ChartExhibit, Column, Marker, TableExhibit } from '../exhibit';
import { AGE, byAge, decimal, rate, whole, type About } from './about';

/** One member's amounts stay in currency units, where a portfolio's follow the unit shown. */
const each = (heading: string): Column => ({ heading, format: 'entered' });

const meanMember = ({ average: { cost, premium } }: IncreasingRisk) =>
  `For the mean member: a claim of ${figure(cost, 5)} and a premium of ${figure(premium, 4)}.`;

export function totalsTable({ portfolio }: IncreasingRisk, about: About): TableExhibit {
  return {
    ...about,
    type: 'table',
    title: 'Totals',
    columns: [text('Present value'), amount('Amount')],
    rows: [
      ['Insurer’s commitment', portfolio.insurer],
      ['Members’ commitment', portfolio.member],
      ['Insurer less members', portfolio.signed],
      ['Provision, pooled', portfolio.totals.pooled],
      ['Provision, member by member', portfolio.totals['by-member']],
    ],
  };
}

export function sensitivitiesTable(provision: IncreasingRisk, about: About): TableExhibit {
  const reasons = provision.sensitivities.flatMap(({ name, reason }) => (reason ? `${name}: ${reason}` : []));
  return {
    ...about,
    type: 'table',
    title: 'Sensitivities',
    note: reasons.join(' ') || undefined,
    columns: [text('If'), amount('Provision'), change('Change')],
    rows: provision.sensitivities.map(({ name, amount: moved }) =>
      moved === null ? [name, 'Not computed', null] : [name, moved, moved - provision.amount],
    ),
  };
}

export function portfolioTable({ portfolio }: IncreasingRisk, about: About): TableExhibit {
  const { byAge: ages, insurer, member, signed, totals } = portfolio;
  return {
    ...about,
    type: 'table',
    title: 'Portfolio by attained age',
    columns: [
      AGE,
      whole('Members'),
      amount('Insurer'),
      amount('Members’ premiums'),
      amount('Difference'),
      amount('Floored by member'),
    ],
    rows: ages.map((row) => [
      String(row.age),
      row.count,
      row.insurer,
      row.member,
      row.insurer - row.member,
      row.floored,
    ]),
    footer: [['Total', sum(ages.map(({ count }) => count)), insurer, member, signed, totals['by-member']]],
  };
}

export function profileChart(provision: IncreasingRisk, about: About): ChartExhibit {
  const profiles = profilesOf(provision.average);
  const line = (name: string, field: 'insurer' | 'member' | 'provision', colour: string) =>
    ({ name, type: 'line', colour, values: profiles.map((profile) => profile[field]) }) as const;
  return {
    ...about,
    type: 'chart',
    title: 'Provision by age',
    note: meanMember(provision),
    x: byAge(profiles),
    y: { label: 'Present value', format: 'entered' },
    series: [
      line('Insurer’s commitment', 'insurer', WARM),
      line('Member’s commitment', 'member', GREY),
      line('Provision before the floor', 'provision', ACCENT),
    ],
  };
}

export function profileTable(provision: IncreasingRisk, about: About): TableExhibit {
  return {
    ...about,
    type: 'table',
    title: 'One member by age',
    note: meanMember(provision),
    columns: [AGE, each('Insurer'), each('Member'), each('Difference')],
    rows: profilesOf(provision.average).map((row) => [
      String(row.age),
      row.insurer,
      row.member,
      row.provision,
    ]),
  };
}

export function yearsTable(provision: IncreasingRisk, age: number, about: About): TableExhibit | null {
  const { cost, premium, futures } = provision.average;
  const years = futures.find(([first]) => first.age === age);
  if (!years) return null;
  const flows = (insurer: number, member: number) => [
    cost * insurer,
    premium * member,
    cost * insurer - premium * member,
  ];
  return {
    ...about,
    type: 'table',
    title: 'Year by year',
    note: `${meanMember(provision)} Aged ${age} today.`,
    columns: [
      AGE,
      rate('Entry rate'),
      rate('Lapse rate'),
      rate('Present'),
      decimal('Discount', 4),
      each('Insurer'),
      each('Member'),
      each('Difference'),
    ],
    rows: years.map((year) => [
      String(year.age),
      year.entry,
      year.lapse,
      year.presence,
      year.discount,
      ...flows(year.insurer, year.member),
    ]),
    footer: [
      [
        'Total',
        null,
        null,
        null,
        null,
        ...flows(sum(years.map((year) => year.insurer)), sum(years.map((year) => year.member))),
      ],
    ],
  };
}

export function relevanceChart(
  provision: IncreasingRisk,
  field: 'entry' | 'costRatio',
  oldestJoiner: number | undefined,
  about: About,
): ChartExhibit {
  const profiles = profilesOf(provision.average);
  const title = field === 'entry' ? 'Entry rate' : 'Yearly cost over net premium';
  const markers: Marker[] = [
    ...(oldestJoiner === undefined ? [] : [{ x: oldestJoiner, label: 'Oldest joiner', colour: INK }]),
    ...(field === 'costRatio' ? [{ y: 1, label: '', colour: GREY }] : []),
  ];
  return {
    ...about,
    type: 'chart',
    title,
    x: byAge(profiles),
    y: { label: field === 'entry' ? 'Yearly rate' : 'Ratio', format: 'percent' },
    series: [
      { name: title, type: 'line', colour: ACCENT, values: profiles.map((profile) => profile[field]) },
    ],
    markers,
  };
}

export function ageGroupsTable(
  provision: IncreasingRisk,
  oldestJoiner: number | undefined,
  about: About,
): TableExhibit {
  const profiles = profilesOf(provision.average);
  const losing = losingJoiningAges(profiles, oldestJoiner);
  const joiners = oldestJoiner === undefined ? 'joiner' : `joiner of up to ${oldestJoiner}`;
  return {
    ...about,
    type: 'table',
    title: 'Means by age group',
    note:
      losing.length > 0
        ? `A ${joiners} costs more than they will pay at ${agesNamed(losing)}.`
        : `No ${joiners} costs more than they will pay.`,
    columns: [text('Ages'), rate('Entry rate'), percent('Cost over net premium')],
    rows: ageGroupsOf(profiles).map(({ name, entry, costRatio }) => [name, entry, costRatio]),
  };
}
