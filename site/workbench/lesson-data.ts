// What the generator hands to the workbench, in a file beside each lesson's page.

export const DATA_FILE = 'workbench.json';

export interface ExerciseData {
  /** `3.2` */
  readonly label: string;
  readonly name: string;
  readonly needsNode: boolean;
  /** Markup from the lesson's README. */
  readonly task: string;
  readonly hints: readonly string[];
}

export interface LessonData {
  readonly slug: string;
  readonly exercises: readonly ExerciseData[];
  /** The texts of the lesson's files. */
  readonly starter: string;
  readonly suite: string;
  readonly solution: string;
  readonly mistakes: string;
  /** The path of the next lesson. */
  readonly next?: string;
}
