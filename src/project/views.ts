import * as v from 'valibot';

export const TEST_LEVELS = { least: 0.01, most: 0.9999 };

const level = v.pipe(v.number(), v.minValue(TEST_LEVELS.least), v.maxValue(TEST_LEVELS.most));

/** How she looks at results, for every segment. None of it moves a reserve, and it holds only what she has set. */
export const viewsSchema = v.partial(
  v.strictObject({
    /** The ids of the methods that the comparison draws, and the figure that it shows by origin. */
    methodsDrawn: v.array(v.string()),
    figureByOrigin: v.string(),
    /** The confidence levels of Mack's two tests. */
    testLevels: v.strictObject({ correlation: level, calendar: level }),
    /** The ids of the methods whose distributions are not compared. */
    distributionsHidden: v.array(v.string()),
  }),
);

export type Views = v.InferOutput<typeof viewsSchema>;
