/** Something that the learner can put right. Its message names the cause and the fix, and is shown without a stack. */
export class CourseError extends Error {
  readonly exitCode: number = 1;
}

/** A command that was given wrongly. */
export class UsageError extends CourseError {
  override readonly exitCode = 2;
}

/** The message of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** The code of a failed system call, such as `ENOENT`. */
export function codeOf(thrown: unknown): string | undefined {
  return (thrown as NodeJS.ErrnoException | undefined)?.code;
}
