import { METHOD_NAMES, percentage } from './notes';
import type { InflationInput } from './preparation';
import { DEFAULT_LAYERS, type InflationSettings, type Layers } from './schema';

/** What may differ between simulations that share their draws. */
export type Variant = Pick<InflationSettings, 'method' | 'layers' | 'asIf' | 'nominalDiagonal'>;

export function hasInflation({ layers }: Pick<Variant, 'layers'>): boolean {
  return layers.base !== 'none' || layers.flat !== 0 || layers.overlay.some((rate) => rate !== 0);
}

export const withVariant = (input: InflationInput, variant: Variant): InflationInput => ({
  ...input,
  settings: { ...input.settings, ...variant },
});

export interface NamedVariant {
  name: string;
  variant: Variant;
}

export function variantOf({ method, layers, asIf, nominalDiagonal }: InflationSettings): Variant {
  return { method, layers, asIf, nominalDiagonal };
}

export const PLAIN: NamedVariant = {
  name: 'Chain-Ladder',
  variant: { method: 'incremental', layers: DEFAULT_LAYERS, asIf: false, nominalDiagonal: false },
};

const NO_OVERLAY = { overlay: [], flat: 0 };

/** Which of her layers a comparison keeps. */
export const LAYER_SETS = {
  overlay: { name: 'Overlay', changes: { base: 'none' } },
  scenarios: { name: 'Scenarios', changes: { ...NO_OVERLAY, base: 'random' } },
  both: { name: 'Overlay and scenarios', changes: { base: 'random' } },
  fixed: { name: 'Overlay and fixed path', changes: { base: 'fixed' } },
} satisfies Record<string, { name: string; changes: Partial<Layers> }>;

export type LayerSet = keyof typeof LAYER_SETS;
export type Comparison = 'methods' | 'layers' | 'as-if';

const withLayers = (variant: Variant, changes: Partial<Layers>): Variant => ({
  ...variant,
  layers: { ...variant.layers, ...changes },
});

/** Chain-Ladder first. Methods are compared under her own layers unless a set is named. */
export function comparedVariants(
  settings: InflationSettings,
  comparison: Comparison,
  set?: LayerSet,
): NamedVariant[] {
  const own = variantOf(settings);
  if (comparison === 'as-if') return [PLAIN, ...asIfVariants(own)];
  if (comparison === 'methods') {
    const layered = withLayers(own, set ? LAYER_SETS[set].changes : {});
    const under = set ? `, ${LAYER_SETS[set].name.toLowerCase()}` : '';
    const methods = ['legacy', 'revised', 'incremental'] as const;
    return [
      PLAIN,
      ...methods.map((method) => ({ name: METHOD_NAMES[method] + under, variant: { ...layered, method } })),
    ];
  }
  const horizon = own.layers.horizon === 'one-year' ? 'full-path' : 'one-year';
  return [
    PLAIN,
    ...Object.values(LAYER_SETS).map(({ name, changes }) => ({ name, variant: withLayers(own, changes) })),
    {
      name: horizon === 'one-year' ? 'Both, one year revealed' : 'Both, whole path revealed',
      variant: withLayers(own, { base: 'random', horizon }),
    },
  ];
}

/** Each side gets the mode that counts ordinary inflation once, and as-if a base to put it back. */
function asIfVariants(own: Variant): NamedVariant[] {
  const hasBase = own.layers.base !== 'none';
  const nominal = withLayers({ ...own, asIf: false }, own.asIf ? { mode: 'excess' } : {});
  const restated = withLayers(
    { ...own, asIf: true, nominalDiagonal: false },
    own.asIf ? {} : { mode: 'as-given', ...(!hasBase && { base: 'fixed', source: 'generated' }) },
  );
  return [
    { name: 'Nominal', variant: nominal },
    { name: 'As-if, today’s money', variant: { ...PLAIN.variant, asIf: true } },
    { name: 'As-if', variant: restated },
    { name: 'As-if, nominal diagonal', variant: { ...restated, nominalDiagonal: true } },
  ];
}

const SHIFTS = [-0.02, -0.01, 0, 0.01, 0.02];

export const AS_SET = 'As set';

/** Every future year's rate moved by the same points. */
export function shiftedVariants(settings: InflationSettings): NamedVariant[] {
  return SHIFTS.map((shift) => {
    const points = Math.round(100 * Math.abs(shift));
    return {
      name: shift === 0 ? AS_SET : `${shift < 0 ? '−' : '+'}${points} point${points === 1 ? '' : 's'}`,
      variant: withLayers(variantOf(settings), { flat: settings.layers.flat + shift }),
    };
  });
}

/** The generator's volatility from nil to twice hers, around the same mean path. None on imported scenarios. */
export function volatileVariants(settings: InflationSettings): NamedVariant[] {
  const { base, source, generator } = settings.layers;
  if (base !== 'none' && source === 'imported') return [];
  const start = base === 'none' ? undefined : generator.start;
  const centred: Partial<Layers> =
    base === 'none' ? { source: 'generated', mode: 'excess', embedded: undefined } : {};
  return [0, 0.5, 1, 1.5, 2].map((multiple) => {
    const volatility = multiple * (generator.volatility || DEFAULT_LAYERS.generator.volatility);
    return {
      name: percentage(volatility, 4),
      variant: withLayers(variantOf(settings), {
        ...centred,
        base: 'random',
        generator: { ...generator, start, volatility },
      }),
    };
  });
}
