import type { Overview } from '../../claims/overview';
import { RULES, type Rule, type Tally } from '../../claims/portfolio/log';
import { amount, text } from '../columns';
import type { Cell, TableExhibit } from '../exhibit';
import { whole, type About } from './common';

const RULE_ORDER = Object.keys(RULES) as Rule[];

/** From the files to the portfolio, rule by rule. */
export function reconciliation({ log }: Overview, about: About): TableExhibit {
  const found = new Map<Rule, number>();
  for (const { rule } of log.findings) found.set(rule, (found.get(rule) ?? 0) + 1);
  const total = (label: string, { claims, movements, paid }: Tally): Cell[] =>
    [label, null, null, claims, movements, paid].map((value) => ({ value, tone: 'strong' }));
  const less = (value = 0) => (value === 0 ? null : -value);
  const rows = RULE_ORDER.filter((rule) => found.has(rule) || log.removed[rule]).map((rule) => {
    const removed = log.removed[rule];
    const { name, action } = RULES[rule];
    return [
      name,
      action,
      found.get(rule) ?? null,
      less(removed?.claims),
      less(removed?.movements),
      less(removed?.paid),
    ];
  });
  return {
    type: 'table',
    title: 'Reconciliation of the claims',
    note: 'A claim that is left out takes its movements with it. Rules that found nothing are not listed.',
    ...about,
    columns: [
      text('Rule'),
      text('Action'),
      whole('Findings'),
      whole('Claims'),
      whole('Movements'),
      amount('Payments'),
    ],
    rows: [total('In the files', log.read), ...rows],
    footer: [total('Large claims', log.kept)],
  };
}

/** Nothing when the checks found nothing. */
export function qualityLog({ log: { findings } }: Overview, about: About): TableExhibit | null {
  if (findings.length === 0) return null;
  const rank = (rule: Rule) => (rule === 'empty' ? RULE_ORDER.length : RULE_ORDER.indexOf(rule));
  return {
    type: 'table',
    title: 'Quality log',
    note: 'Your files are kept as they are. Correct a row in the file and import it again to bring its claim back.',
    ...about,
    columns: [text('Where'), text('Claim'), text('Check'), text('Action'), text('Found')],
    rows: findings
      .toSorted((a, b) => rank(a.rule) - rank(b.rule))
      .map(({ rule, claim, place, detail }) => [place, claim, RULES[rule].name, RULES[rule].action, detail]),
  };
}
