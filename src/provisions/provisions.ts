import { developmentOf } from '../closing/expected';
import { InputError } from '../input-error';
import { countOf } from '../phrases';
import { grainName } from '../triangle/calendar';
import { valuationLabel, type Frame } from '../triangle/frame';
import { accountOf, valuationYearOf, type Account } from './account';
import { annuitiesOf, annuitiesOnCurve, type Annuities } from './annuities';
import { claimsEstimate, type ClaimsEstimate, type ClaimsFlows } from './claims-estimate';
import { checkedCurve, curveName, Discounting, type CurvePoint, type Timing } from './curve';
import { equalisationOf, type Equalisation } from './equalisation';
import { weighted } from './flows';
import { increasingRiskOf, type IncreasingRisk } from './increasing-risk';
import { addedLine, given, inPercent, lineOf, needed, ownAmount, totalOf, type Line } from './line';
import type { ProvisionsJob } from './job';
import { elapsedShare, handlingOf, outstandingOf, type Handling, type Outstanding } from './outstanding';
import { chainLadderPattern, chosenPattern, meanPattern, type ChosenPattern, type Pattern } from './pattern';
import { premiumEstimate, type PremiumEstimate } from './premium-estimate';
import { prudenceOf, type Prudence } from './prudence';
import { reinsuranceOf, type Reinsurance } from './reinsurance';
import { reminderOf, withReminder } from './reminder';
import { riskMarginOf, type RiskMargin } from './risk-margin';
import { runOff, type RunOff } from './run-off';
import type { CompanyInputs } from './schema';
import { continuedCoverOf, fundOf, type ContinuedCover, type Fund } from './scheme';
import { sideTriangle, usualRecoveries, type SideTriangle } from './side-triangle';
import { errorsOn } from './spreads';
import { unearnedOf, unexpiredOf, type Unearned, type Unexpired } from './unearned';

export interface Payments extends ChosenPattern {
  runOff: RunOff;
  /** For comparison, where they exist. */
  chainLadder?: Pattern;
  mean?: Pattern;
  warnings: string[];
}

export interface Curve {
  points: CurvePoint[];
  timing: Timing;
  basis: string;
  warnings: string[];
}

/** The French GAAP provisions. An optional line is undefined until she adds it. */
export interface BookLines {
  outstanding: Line<Outstanding>;
  handling?: Line<Handling>;
  recoveries?: Line<SideTriangle>;
  prudence?: Line<Prudence & { basis: string }>;
  unearned?: Line<Unearned>;
  unexpired?: Line<Unexpired>;
  annuities?: Line<Annuities>;
  equalisation?: Line<Equalisation>;
  fund?: Line<Fund>;
  continuedCover?: Line<ContinuedCover>;
  increasingRisk?: Line<IncreasingRisk>;
}

export interface SolvencyLines {
  payments: Line<Payments>;
  curve: Line<Curve>;
  claims: Line<ClaimsEstimate & { assumptions: string[]; warnings: string[] }>;
  annuityEstimate?: Line<{ amount: number }>;
  premiums?: Line<PremiumEstimate>;
  reinsurance?: Line<Reinsurance>;
  riskMargin: Line<RiskMargin>;
}

export interface Provisions extends BookLines, SolvencyLines {
  frame: Frame;
  account?: Line<Account>;
  /** Says so if the typed inputs date from another valuation. */
  reminder?: string;
}

/** Every line of a segment. One that cannot be computed says why, and so do those that stand on it. */
export function provisionsOf(job: ProvisionsJob): Provisions {
  const book = bookLines(job);
  const account = addedLine(job.inputs.account, (inputs) => accountOf(inputs, accountBasis(job, book)));
  const { frame } = job.selected;
  const reminder = reminderOf('The inputs of the provisions', job.inputs.reviewed, frame);
  const { curve, ...lines } = { ...book, ...solvencyLines(job, book), account };
  return { frame, curve, ...withReminder(lines, reminder), reminder };
}

function bookLines({
  position,
  selected,
  spreads,
  inputs,
  entered,
  increasingRisk,
}: ProvisionsJob): BookLines {
  const year = valuationYearOf(selected.frame);
  const { recoveries = usualRecoveries(position.data, selected.measure) } = inputs.outstanding ?? {};
  const outstanding = lineOf(() => outstandingOf(position.data, selected, inputs.outstanding ?? {}));
  const unearned = addedLine(inputs.unearned, (own) => unearnedOf(own, selected.frame, entered));
  return {
    outstanding,
    handling: addedLine(inputs.handling, (own) => handlingOf(needed(outstanding), own, year)),
    recoveries: addedLine(recoveries || undefined, (measure) => {
      if (measure === selected.measure)
        throw new InputError(`Reserves are counted from ${measure}, so it cannot also be the recoveries.`);
      return sideTriangle(position, measure, inputs);
    }),
    prudence: addedLine(inputs.prudence, ({ level }) => {
      const { origins, total, basis } = errorsOn(needed(outstanding), needed(spreads.ultimate!));
      const prudence = prudenceOf(origins, total, level);
      return {
        ...prudence,
        basis: `Prudence margin: log-normal ${inPercent(prudence.level)} quantile; ${basis}`,
      };
    }),
    unearned,
    unexpired: addedLine(inputs.unexpired, (own) =>
      unexpiredOf(
        own,
        needed(given(unearned, 'Add the unearned premium provision, which this one rests on.')).amount,
        year,
      ),
    ),
    annuities: addedLine(inputs.annuities, (own) => annuitiesOf(own, entered)),
    equalisation: addedLine(inputs.equalisation, (own) => equalisationOf(own, year)),
    fund: addedLine(inputs.fund, (own) => fundOf(own, year)),
    continuedCover: addedLine(inputs.continuedCover, continuedCoverOf),
    increasingRisk: addedLine(inputs.increasingRisk, () =>
      increasingRiskOf(increasingRisk, selected.frame, entered),
    ),
  };
}

function paymentsOf({ position, selected, inputs }: ProvisionsJob, outstanding: Outstanding): Payments {
  const { frame } = selected;
  const { payments = {} } = inputs;
  const development = developmentOf(position, selected.measure);
  const ultimates = outstanding.origins.map(({ ultimate }) => ultimate);
  const chosen = chosenPattern(development, ultimates, payments);
  const flows = runOff(
    frame,
    outstanding.origins.map(({ reserve }) => reserve),
    chosen.pattern,
  );
  return {
    ...chosen,
    runOff: flows,
    chainLadder: lineOf(() => chainLadderPattern(development, payments.tailPeriods)).value,
    mean: lineOf(() => meanPattern(development.cells, ultimates, payments.tailPeriods)).value,
    warnings: [
      ...(frame.dated
        ? []
        : [
            `The triangle has no dates, so each development period is taken as a ${grainName(frame.developmentMonths)}.`,
          ]),
      ...flows.warnings,
    ],
  };
}

function curveOf({ curve = {}, discounting }: CompanyInputs, frame: Frame): Curve {
  const { points, warnings } = checkedCurve(curve);
  const { timing = 'mid-year' } = discounting ?? {};
  const isOtherDate = frame.dated && curve.date && curve.date !== valuationLabel(frame);
  return {
    points,
    timing,
    basis: `Curve: ${curveName(curve, points)}; flows at ${timing === 'mid-year' ? 'the middle of their period' : 'the end of their year'}`,
    warnings: [
      ...warnings,
      ...(isOtherDate
        ? [
            `The curve is of ${curve.date}, and the valuation date is ${valuationLabel(frame)}. Replace it, or change its date on the Discounting tab.`,
          ]
        : []),
    ],
  };
}

function solvencyLines(job: ProvisionsJob, book: BookLines): SolvencyLines {
  const { position, inputs, company, spreads } = job;
  const { frame } = job.selected;
  const payments = lineOf(() => paymentsOf(job, needed(book.outstanding)));
  const curve = lineOf(() => curveOf(company, frame));
  const discounting = () => new Discounting(needed(curve).points, needed(curve).timing);
  const flows = (): ClaimsFlows => ({
    claims: needed(payments).runOff,
    recoveries: book.recoveries && needed(book.recoveries).runOff,
    handlingRate: book.handling ? needed(book.handling).rate : 0,
    inflation: inputs.payments?.inflation ?? 0,
  });

  const claims = lineOf(() => {
    const { inflation, recoveries } = flows();
    const estimate = claimsEstimate(flows(), discounting());
    const assumptions = [
      `Claims inflation: ${inflation === 0 ? 'none' : `${inPercent(inflation)} a year`} beyond that in the triangle`,
      ...(recoveries
        ? [`Recoveries: Chain-Ladder on ${book.recoveries!.value!.measure}, deducted from the best estimate`]
        : []),
    ];
    return {
      ...estimate,
      assumptions,
      warnings: beyondCurve(needed(curve), estimate.total.flows.length, 'Claims'),
    };
  });
  const annuityEstimate = addedLine(book.annuities, (line) => ({
    amount: annuitiesOnCurve(needed(line), discounting()),
    warnings: beyondCurve(
      needed(curve),
      needed(line).flows.findLastIndex((flow) => flow > 0),
      'Annuities',
    ),
  }));
  // Solvency II replaces the premium provisions, so it is not complete without an estimate in their place.
  const premiums = addedLine(inputs.premiums ?? ((book.unearned ?? book.unexpired) && {}), (own) => {
    const estimate = premiumEstimate(own, {
      frame,
      pattern: needed(payments).pattern,
      discounting: discounting(),
      handlingRate: flows().handlingRate,
      unearned: own.unearned ?? (book.unearned && needed(book.unearned).amount),
    });
    return {
      ...estimate,
      warnings: [
        ...estimate.warnings,
        ...beyondCurve(needed(curve), estimate.total.flows.length, 'Future claims'),
      ],
    };
  });
  const reinsurance = addedLine(inputs.reinsurance, (own) =>
    reinsuranceOf(own, {
      origins: frame.origins,
      flows: flows(),
      discounting: discounting(),
      premiums: premiums?.value,
      cededTriangle: (measure) => sideTriangle(position, measure, inputs),
    }),
  );
  const riskMargin = lineOf(() => {
    const gross = needed(claims).total.values;
    const ceded = reinsurance && needed(reinsurance).claims;
    return riskMarginOf(inputs.riskMargin ?? {}, company.costOfCapital ?? {}, {
      frame,
      netValues: weighted([
        [1, gross],
        [-1, ceded?.ceded.values ?? []],
        [-1, ceded?.adjustmentByYear ?? []],
      ]),
      discounting: discounting(),
      oneYearVariation: () => needed(spreads.oneYear!),
    });
  });
  return { payments, curve, claims, annuityEstimate, premiums, reinsurance, riskMargin };
}

/** A single rate is meant as a flat curve. */
function beyondCurve({ points }: Curve, years: number, what: string): string[] {
  const last = points.at(-1)!.term;
  return points.length > 1 && years > last
    ? [
        `${what} are paid for ${countOf(years, 'year')} and the curve stops at ${last}, so its last forward rate is held.`,
      ]
    : [];
}

function accountBasis({ position, selected, inputs }: ProvisionsJob, book: BookLines) {
  const amountOf = (...lines: (Line<{ amount: number }> | undefined)[]) => totalOf(lines.map(ownAmount));
  const outstanding = needed(book.outstanding);
  return {
    paid: developmentOf(position, selected.measure).cells,
    ultimates: outstanding.origins.map(({ paid, reserve }, row) =>
      inputs.outstanding?.occurredOnly || elapsedShare(selected.frame, row) === 1 ? paid + reserve : null,
    ),
    closing: {
      outstanding: amountOf({ value: outstanding.total }, book.handling),
      unearned: amountOf(book.unearned),
      other: amountOf(
        book.prudence,
        book.unexpired,
        book.annuities,
        book.equalisation,
        book.fund,
        book.continuedCover,
        book.increasingRisk,
      ),
    },
  };
}
