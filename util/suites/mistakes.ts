/** A plausible wrong answer, with what to tell a learner whose answer behaves like it. */
export interface Mistake<Answer> {
  readonly explanation: string;
  readonly answer: Answer;
}

/** The wrong answers to a lesson's exercises, by function name. */
export type Mistakes<Answers> = { readonly [Name in keyof Answers]?: readonly Mistake<Answers[Name]>[] };
