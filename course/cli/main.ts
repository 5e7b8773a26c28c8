// The command line. Each command's code loads only when it is called for.
import { constants } from 'node:os';
import { Command, CommanderError } from 'commander';
import { codeOf, CourseError } from '../catalogue/errors.ts';

const NAMES = `
A lesson is named as 3, 03-flux, flux or lessons/03-flux/, and an exercise as
3.2 or by its function. With npm, put -- first: npm run check -- 3.2`;

const program = new Command('fluxlings')
  .description('Learn Project Reactor in TypeScript by turning failing StepVerifier tests green.')
  .addHelpText('after', "\n'fluxlings site' builds the course as a site and serves it.")
  .addHelpText('afterAll', NAMES)
  .showHelpAfterError('Add --help to see how it is used.')
  .exitOverride();

async function exitWith(code: Promise<number>): Promise<void> {
  process.exitCode = await code;
}

program
  .command('start')
  .description('check your answers each time you save; without a terminal, check once')
  .argument('[name]', 'the lesson or exercise to start at (default: the first unfinished)')
  .option('--poll', 'look for changes several times a second, where the file system reports none')
  .action(async (name, options) => exitWith((await import('./start.ts')).start(name, options)));

program
  .command('lesson')
  .description("run a lesson's demo with your answers")
  .argument('[name]', 'the lesson (default: the current one)')
  .action(async (name) => exitWith((await import('./study.ts')).lesson(name)));

program
  .command('check')
  .description('test your answers; exit with 0 if all pass, 1 if some do not, 2 on bad usage')
  .argument('[names...]', 'lessons or exercises (default: all)')
  .option('--json', 'print only JSON')
  .option('--solutions', 'test the reference answers instead')
  .action(async (names, options) => exitWith((await import('./check.ts')).check(names, options)));

program
  .command('list')
  .description('show your progress')
  .argument('[name]', 'one lesson to show')
  .option('--all', 'show the exercises of every lesson, and not only the current one')
  .action(async (name, options) => exitWith((await import('./study.ts')).list(name, options)));

program
  .command('hint')
  .description('show the next hint')
  .argument('[name]', 'the exercise (default: the current one)')
  .action(async (name) => exitWith((await import('./study.ts')).hint(name)));

program
  .command('solution')
  .description('show the reference answer, leaving yours as it is')
  .argument('[name]', 'the exercise or lesson (default: the current exercise)')
  .action(async (name) => exitWith((await import('./study.ts')).solution(name)));

program
  .command('reset')
  .description('go back to the starter, keeping a backup of your version')
  .argument('[name]', 'the exercise or lesson (default: the current exercise)')
  .option('--all', 'reset every lesson')
  .option('-y, --yes', 'do not ask first')
  .action(async (name, options) => exitWith((await import('./reset.ts')).reset(name, options)));

program
  .command('init')
  .description('make a course of your own in a new or empty folder')
  .argument('<folder>', 'where to make it')
  .option('--no-install', "leave installing the dependencies to the first 'npm start'")
  .action(async (folder, options) => exitWith((await import('./init.ts')).init(folder, options)));

// Exiting, and not dying of the signal, lets the terminal be restored and child processes be ended.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (thrown) {
  if (thrown instanceof CommanderError) process.exitCode = thrown.exitCode === 0 ? 0 : 2;
  else if (thrown instanceof CourseError) {
    console.error(thrown.message);
    process.exitCode = thrown.exitCode;
  } else throw thrown;
}
