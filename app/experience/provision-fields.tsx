import { FORMULA_NAMES } from '../../src/experience/benefit';
import { valuesMembers } from '../../src/experience/increasing-risk';
import { SelectField } from '../controls/fields';
import { changerOf, useExperience } from './document';
import { fieldsOn } from './fields';

const change = changerOf('provision');

export function MainTerms() {
  const { provision, study } = useExperience();
  const field = fieldsOn(provision, change);
  return (
    <div className="card fields">
      {field.percent('interest', 'Interest', { width: 7 })}
      {field.percent('benefitInflation', 'Benefit inflation')}
      {field.percent('wageInflation', 'Wage inflation')}
      {field.percent('handling', 'Handling', { width: 7 })}
      {field.percent('commission', 'Commission', { width: 7 })}
      {field.percent('callRate', 'Premium called')}
      {field.choice('total', 'Floor at nil', [
        ['by-member', 'Member by member'],
        ['pooled', 'On the pooled sum'],
      ])}
      {study.members &&
        field.choice('portfolio', 'Portfolio', [
          ['members', 'Members in force'],
          ['points', 'Model points'],
        ])}
    </div>
  );
}

export function OtherTerms() {
  const experience = useExperience();
  const { provision } = experience;
  const field = fieldsOn(provision, change);
  return (
    <div className="card stack">
      <div className="fields">
        {field.choice('timing', 'Who pays and claims in a year', [
          ['start-of-year', 'Those present at its start'],
          ['end-of-year', 'Those still present at its end'],
        ])}
        {field.choice('survival', 'Yearly survival', [
          ['additive', '1 − lapse − entry'],
          ['independent', '(1 − lapse)(1 − entry), for rates estimated one cause at a time'],
          ['lapse-only', '1 − lapse, when lapses include entries'],
        ])}
        {field.number('lastAge', 'Last age covered', { placeholder: 'Of the tables', width: 13 })}
      </div>
      {valuesMembers(experience) && (
        <>
          <h3>Where a record is silent</h3>
          <div className="fields">
            <SelectField
              label="Formula"
              value={provision.formula ?? ''}
              choices={[
                ['', 'Not set'],
                ...(['55', '70', 'founder'] as const).map((key) => [key, FORMULA_NAMES[key]] as const),
              ]}
              onChange={(formula) =>
                change(`assume ${formula ? FORMULA_NAMES[formula] : 'no formula'} where a record has none`, {
                  formula: formula || undefined,
                })
              }
            />
            {field.number('months', 'Benefit months', { placeholder: 'Not set' })}
            {field.number('cost', 'Cost of a claim', { placeholder: 'Not set' })}
            {field.number('premium', 'Yearly premium', { placeholder: 'Not set' })}
            <p className="aside muted">Amounts are for one member, in currency units and before tax.</p>
          </div>
        </>
      )}
    </div>
  );
}

export function RelevanceFields() {
  const { provision } = useExperience();
  const field = fieldsOn(provision, change);
  const { isRevisable } = provision;
  return (
    <div className="card fields">
      {field.choice('cover', 'Cover', [
        ['other', 'Another risk'],
        ['sickness', 'Sickness or disability'],
      ])}
      <SelectField
        label="Can the tariff be revised yearly?"
        value={isRevisable === undefined ? 'unanswered' : isRevisable ? 'yes' : 'no'}
        choices={[
          ['unanswered', 'Not answered'],
          ['yes', 'Yes'],
          ['no', 'No'],
        ]}
        onChange={(answer) =>
          change(`say whether the tariff can be revised yearly: ${answer}`, {
            isRevisable: answer === 'unanswered' ? undefined : answer === 'yes',
          })
        }
      />
      {field.number('oldestJoiner', 'Oldest joining age', { placeholder: 'None' })}
      <p className="aside muted">
        It is warranted where cost rises with age and the premium cannot follow. The law provides for it in
        sickness and disability cover, so it is indicative for other risks.
      </p>
    </div>
  );
}
