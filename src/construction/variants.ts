import { DEFAULT_LAYERS, HIGHEST_RATE, type Layers } from '../inflation/schema';
import { figure } from '../phrases';
import { METHOD_NAMES, type Projector } from './psnem';
import type { Judgement } from './schema';

export interface Variant {
  name: string;
  method: Projector;
  layers: Layers;
}

export const PRESET_NAMES = {
  selected: 'With and without inflation',
  methods: 'PSNEM methods',
  layers: 'Overlay and scenarios',
  shift: 'Rates up and down',
  volatility: 'Volatility of inflation',
};

export type Preset = keyof typeof PRESET_NAMES;

/** The selected variant, the same without inflation, then those of the preset. */
export function variantsOf({ method, layers }: Judgement, preset: Preset): Variant[] {
  const withoutOverlay = { ...layers, overlay: [], flat: 0 };
  const hasOverlay = layers.flat !== 0 || layers.overlay.some((rate) => rate !== 0);
  const under = (name: string, changed: Layers): Variant => ({ name, method, layers: changed });
  const presets: Record<Preset, () => Variant[]> = {
    selected: () => [],
    methods: () => [
      ...(['central', 'incremental', 'verbeek'] as const).flatMap((other) => [
        { name: METHOD_NAMES[other], method: other, layers },
        ...(hasOverlay
          ? [{ name: `${METHOD_NAMES[other]}, no overlay`, method: other, layers: withoutOverlay }]
          : []),
      ]),
      { name: METHOD_NAMES['verbeek-flat'], method: 'verbeek-flat', layers },
      ...(method === 'verbeek'
        ? []
        : [{ name: 'Verbeek, no inflation', method: 'verbeek' as const, layers: DEFAULT_LAYERS }]),
    ],
    layers: () => [
      under('Overlay alone', { ...layers, base: 'none' }),
      under('Scenarios alone', { ...withoutOverlay, base: 'random' }),
      under('Overlay and scenarios', { ...layers, base: 'random' }),
      under('Overlay and a fixed path', { ...layers, base: 'fixed' }),
    ],
    shift: () =>
      [-2, -1, 1, 2].map((points) =>
        under(`${points < 0 ? '−' : '+'}${Math.abs(points)} point${Math.abs(points) > 1 ? 's' : ''} a year`, {
          ...layers,
          flat: layers.flat + points / 100,
        }),
      ),
    volatility: () =>
      [0.5, 1, 1.5, 2].map((scale) => {
        const volatility = Math.min(HIGHEST_RATE, scale * layers.generator.volatility);
        const generator = { ...layers.generator, volatility };
        return under(`Generated, volatility ${figure(100 * volatility, 3)}%`, {
          ...layers,
          base: 'random',
          source: 'generated',
          generator,
        });
      }),
  };
  return [under('Selected', layers), under('No inflation', DEFAULT_LAYERS), ...presets[preset]()];
}
