import { addSegments, emptyProject } from '../project/project';
import { monthOf } from '../triangle/calendar';
import { regularFrame } from '../triangle/frame';
import type { Triangle } from '../triangle/triangle';
import credit from './credit.json';
import liability from './liability.json';
import { motor } from './motor';
import type { Sample } from './sample';
import unemployment from './unemployment.json';
import { TITLES } from './titles';

export type { Sample };

const paid = (rows: number[][]): Triangle => ({ measure: 'paid', kind: 'amount', basis: 'cumulative', rows });

export const SAMPLES = {
  credit: {
    name: 'Credit insurance (synthetic)',
    description: '16 months with one outlier, exposure, two indicators and the later outcomes',
    project: () =>
      addSegments(
        emptyProject(TITLES.credit, { currency: '€', shown: 1e3 }),
        [
          {
            name: 'Trade credit',
            frame: regularFrame(monthOf(2020, 3), 16, 1),
            triangles: [paid(credit.paid)],
            series: (['exposure', 'failures', 'production'] as const).map((name) => ({
              name,
              values: credit[name],
            })),
          },
        ],
        'Synthetic sample',
      ),
  },
  motor,
  liability: {
    name: 'Liability',
    description: '8 years of paid claims with premiums, from a teaching example',
    project: () =>
      addSegments(
        emptyProject(TITLES.liability),
        [
          {
            name: 'Liability',
            frame: regularFrame(monthOf(2009, 1), 8, 12),
            triangles: [paid(liability.paid)],
            series: [{ name: 'premium', values: liability.premium }],
          },
        ],
        'Teaching example',
      ),
  },
  unemployment: {
    name: 'Unemployment scheme',
    description: '8 short-tailed years with premiums, from a worked example',
    project: () =>
      addSegments(
        emptyProject(TITLES.unemployment, { currency: '€', entered: 1e3, shown: 1e3 }),
        [
          {
            name: 'Unemployment',
            frame: regularFrame(monthOf(2014, 1), 8, 12),
            triangles: [paid(unemployment.paid)],
            series: [{ name: 'premium', values: unemployment.premium }],
          },
        ],
        'Worked example',
      ),
  },
} satisfies Record<string, Sample>;
