import { Command } from 'commander';
import { CourseError } from '../course/catalogue/errors.ts';
import { site, type SiteOptions } from './command.ts';

const program = new Command('site')
  .description('Build the site in site/dist, and serve it on this machine.')
  .option('--port <number>', 'the first port to try', '4173')
  .option('--no-serve', 'only build')
  .option('--no-api', 'leave out the API reference, which takes most of the time')
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2));

try {
  await site(program.parse().opts<SiteOptions>());
} catch (thrown) {
  if (!(thrown instanceof CourseError)) throw thrown;
  console.error(thrown.message);
  process.exitCode = thrown.exitCode;
}
