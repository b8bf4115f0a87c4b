import { EXPOSURE_FORMS } from '../../../src/kalman/notes';
import { SelectField } from '../../controls/fields';
import { useWorkspace } from '../../store/workspace';

interface Settings<Form> {
  exposure: Form;
  exposureSeries: string;
}

/** For both filters. */
export function ExposureFields<const Form extends keyof typeof EXPOSURE_FORMS>({
  forms,
  options: { exposure, exposureSeries },
  set,
}: {
  forms: readonly Form[];
  options: Settings<Form>;
  set: (label: string, changes: Partial<Settings<Form>>) => void;
}) {
  const names = useWorkspace().input.data.series.map(({ name }) => name);
  // Premium stands in for an exposure that the segment lacks.
  const usable = [exposureSeries, 'premium'].find((name) => names.includes(name)) ?? exposureSeries;
  return (
    <>
      <SelectField
        label="Exposure"
        value={exposure}
        choices={forms.map((form) => [form, EXPOSURE_FORMS[form]])}
        onChange={(form) => set('change how exposure is used', { exposure: form, exposureSeries: usable })}
      />
      {exposure !== 'none' && (
        <SelectField
          label="Measured by"
          value={exposureSeries}
          choices={[...new Set([...names, exposureSeries])].map((name) => [
            name,
            names.includes(name) ? name : `${name} (missing)`,
          ])}
          onChange={(name) => set('change the exposure', { exposureSeries: name })}
        />
      )}
    </>
  );
}
