import { useMemo } from 'react';
import type { Context } from '../../src/exhibits/exhibit';
import { capitalOf, type CapitalBasis } from '../../src/inflation/capital';
import type { VariantResults } from '../../src/inflation/comparison';
import type { InflationInput } from '../../src/inflation/preparation';
import type { InflationSettings } from '../../src/inflation/schema';
import { indexOf, settingsOf } from '../../src/project/inflation';
import type { NamedVariant } from '../../src/inflation/variants';
import { paidMeasureOf } from '../../src/methods/study';
import { assumptionsOf, optionsOf } from '../../src/project/project';
import { accountsOf } from '../../src/simulation/accounts';
import { monthOfYear, yearOf } from '../../src/triangle/calendar';
import type { Frame } from '../../src/triangle/frame';
import { compareVariants, type VariantsJob } from '../../workers/inflation';
import type { Control } from '../../workers/workers';
import { outsideScenario } from '../scenarios/NotHeld';
import { changeSegment } from '../store/edits';
import { useStore, type Gesture } from '../store/store';
import { currentSegment, useSegment, useWorkspace } from '../store/workspace';
import { accountsKeyOf, useSettings } from '../uncertainty/settings';
import { useWork, type Work } from '../work/use-work';
import { workers } from '../work/workers';
import { settle } from './settle';

export interface Request {
  input: InflationInput;
  context: Context;
}

/** The triangle on screen with its settings for inflation. The same object until one of them changes. */
export function useInflation(): Request {
  const { input, context: whole } = useWorkspace();
  const context = useMemo(() => outsideScenario(whole, 'the settings for inflation'), [whole]);
  const settings = useSegment(settingsOf);
  const paidChoices = useSegment(
    (segment) => assumptionsOf(segment, paidMeasureOf(input.data, input.measure)).choices,
  );
  const index = useStore((state) => {
    const segment = currentSegment(state);
    return segment && indexOf(state.project, segment);
  });
  return useMemo(
    () => ({ input: { ...input, paidChoices, index, settings }, context }),
    [input, paidChoices, index, settings, context],
  );
}

/** `label` completes "Undo …". */
export function changeInflation(label: string, changes: Partial<InflationSettings>, gesture?: Gesture): void {
  changeSegment(
    label,
    (segment) => ({ ...segment, inflation: { ...settingsOf(segment), ...changes } }),
    gesture,
  );
}

/** The year after the valuation date, if future years are calendar years. */
export function firstYearOf({ dated, valuation }: Frame): number | undefined {
  return dated && monthOfYear(valuation) === 12 ? yearOf(valuation) + 1 : undefined;
}

export interface VariantsRequest extends Request, VariantsJob {
  basis: CapitalBasis;
}

async function compare(
  { input, bootstrap, variants, basis }: VariantsRequest,
  control: Control,
): Promise<VariantResults> {
  await settle(control.signal);
  const compared = await compareVariants(workers, { input, bootstrap, variants }, control);
  // Accounts that give no capital are refused here, as the work's error, rather than while the page is drawn.
  for (const { risk } of compared.results) if (risk) capitalOf(risk.total, basis);
  return compared;
}

/** Simulates the variants that `variantsOf` makes of her settings. Keep it the same function. */
export function useVariants(
  variantsOf: (settings: InflationSettings) => NamedVariant[],
): Work<VariantsRequest, VariantResults> {
  const request = useInflation();
  const workspace = useWorkspace();
  const uncertainty = useSettings();
  const bootstrap = useSegment((segment) =>
    optionsOf(assumptionsOf(segment, request.input.measure), 'one-year-bootstrap'),
  );
  const whole = useMemo(() => {
    const { settings } = request.input;
    const accounts = accountsOf(uncertainty, accountsKeyOf(workspace));
    const basis = { basis: settings.basis, bookedWithInflation: settings.bookedWithInflation, accounts };
    return { ...request, bootstrap, basis, variants: variantsOf(settings) };
  }, [request, workspace, uncertainty, bootstrap, variantsOf]);
  return useWork(whole, compare);
}
