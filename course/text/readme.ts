// Reads a lesson's README, in the format of docs/add-a-lesson.md. Every text that comes out is Markdown.

export interface Task {
  /** As the heading has it: `3.2`. */
  readonly label: string;
  /** The name of the exercise's function. */
  readonly name: string;
  readonly needsNode: boolean;
  readonly text: string;
  readonly hints: readonly string[];
}

export interface Readme {
  readonly title: string;
  readonly summary: string;
  readonly tasks: readonly Task[];
}

interface Section {
  readonly heading: string;
  readonly lines: string[];
}

const TASK_HEADING = /^### (\d+\.\d+) `([\w$]+)`(.*)$/;
const HINT = /<details>\s*<summary>Hint[^<]*<\/summary>([\s\S]*?)<\/details>/g;

/** Throws an error that says what is missing if `markdown` has no title or no tasks. */
export function parseReadme(markdown: string): Readme {
  const sections = sectionsOf(markdown);
  const [first] = sections;
  if (!first?.heading.startsWith('# ')) throw new Error('README.md must start with a title, as in "# Flux".');
  const tasks = sections.flatMap(taskOf);
  if (tasks.length === 0) throw new Error('README.md has no tasks. Each needs a heading such as "### 3.1 `name`".');
  const [summary] = first.lines
    .join('\n')
    .trim()
    .split(/\n\s*\n/);
  return { title: first.heading.slice(2).trim(), summary: summary.replace(/\s*\n/g, ' '), tasks };
}

function sectionsOf(markdown: string): Section[] {
  const sections: Section[] = [];
  let fenced = false;
  for (const line of markdown.replace(/^\uFEFF/, '').split(/\r?\n/)) {
    if (line.trimStart().startsWith('```')) fenced = !fenced;
    if (!fenced && /^#{1,3} /.test(line)) sections.push({ heading: line.trimEnd(), lines: [] });
    else sections.at(-1)?.lines.push(line);
  }
  return sections;
}

function taskOf({ heading, lines }: Section): Task[] {
  const match = TASK_HEADING.exec(heading);
  if (!match) return [];
  const [, label, name, rest] = match;
  const body = lines.join('\n');
  const hints = [...body.matchAll(HINT)].map(([, hint]) => hint.trim());
  return [{ label, name, needsNode: rest.includes('(needs Node)'), text: body.replace(HINT, '').trim(), hints }];
}
