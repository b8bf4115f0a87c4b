import * as v from 'valibot';
import { hasOwnLines } from '../../src/provisions/company';
import {
  companyInputsSchema,
  segmentInputsSchema,
  type CompanyInputs,
  type Inputs,
  type Section,
  type SegmentInputs,
} from '../../src/provisions/schema';
import { valuationLabel } from '../../src/triangle/frame';
import { RefusedValue } from '../controls/refused-value';
import { changeProject, changeSegment } from '../store/edits';
import { useStore, type State } from '../store/store';
import { currentSegment } from '../store/workspace';

/** As the audit trail and undo name them. */
export const SECTION_NAMES: Record<Section, string> = {
  outstanding: 'outstanding claims',
  handling: 'handling expenses',
  payments: 'the cash flows',
  premiums: 'the best estimate of premiums',
  reinsurance: 'reinsurance',
  riskMargin: 'the risk margin',
  prudence: 'the prudence margin',
  unearned: 'the unearned premium provision',
  unexpired: 'the unexpired risk provision',
  annuities: 'the annuity provision',
  equalisation: 'the equalisation provision',
  fund: 'the balancing fund',
  continuedCover: 'the continued-cover provision',
  increasingRisk: 'the increasing-risk provision',
  account: 'the technical account',
  curve: 'the discount curve',
  discounting: 'discounting',
  costOfCapital: 'the risk margin of all segments',
  liquidity: 'the liquidity risk provision',
  capitalisation: 'the capitalisation reserve',
};

const isCompanyWide = (section: Section) => section in companyInputsSchema.entries;

function sectionIn<Name extends Section>(state: State, section: Name): Inputs<Name> | undefined {
  const holder = isCompanyWide(section) ? state.project.provisions : currentSegment(state)?.provisions;
  return (holder as Partial<Record<Section, unknown>> | undefined)?.[section] as Inputs<Name> | undefined;
}

const NOTHING = {};

/** What she has set in a section, of the company or of the segment on screen. */
export function useSection<Name extends Section>(section: Name): Inputs<Name> {
  return useStore((state) => sectionIn(state, section) ?? (NOTHING as Inputs<Name>));
}

export const useIsAdded = (section: Section) => useStore((state) => sectionIn(state, section) !== undefined);

const valuationOnScreen = () => valuationLabel(currentSegment(useStore.getState())!.frame);

const defined = <Fields extends object>(fields: Fields) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;

/** Undefined removes the section. `label` completes "Undo …". */
export function setSection<Name extends Section>(
  section: Name,
  label: string,
  inputs: Inputs<Name> | undefined,
): void {
  if (isCompanyWide(section)) {
    changeProject(label, (project) => {
      const { reviewed = valuationOnScreen(), ...sections } = { ...project.provisions, [section]: inputs };
      const provisions = { ...sections, reviewed: hasOwnLines(sections) ? reviewed : undefined };
      return { ...project, provisions: defined<CompanyInputs>(provisions) };
    });
    return;
  }
  changeSegment(label, (segment) => ({
    ...segment,
    provisions: defined<SegmentInputs>({
      reviewed: valuationLabel(segment.frame),
      ...segment.provisions,
      [section]: inputs,
    }),
  }));
}

/** An undefined value returns that field to its default. */
export function changeSection<Name extends Section>(
  section: Name,
  label: string,
  changes: Partial<Inputs<Name>>,
): void {
  const { issues } = v.safeParse(isCompanyWide(section) ? companyInputsSchema : segmentInputsSchema, {
    [section]: changes,
  });
  if (issues) throw new RefusedValue(issues[0]);
  const inputs = defined({ ...sectionIn(useStore.getState(), section), ...changes }) as Inputs<Name>;
  // Handling has no button to add or remove it: it applies while it has an input.
  setSection(section, label, section === 'handling' && Object.keys(inputs).length === 0 ? undefined : inputs);
}

export function confirmCompanyInputs(): void {
  changeProject('confirm the inputs on the company’s assets', (project) => ({
    ...project,
    provisions: { ...project.provisions, reviewed: valuationOnScreen() },
  }));
}

export function confirmInputs(): void {
  changeSegment('confirm the inputs of the provisions', (segment) => ({
    ...segment,
    provisions: { ...segment.provisions, reviewed: valuationLabel(segment.frame) },
  }));
}
