// npm's prepack, prepare and postpack scripts. dist/ exists only while the package is being packed.
import { spawnSync } from 'node:child_process';
import { copyFileSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ensureInstalled } from '../bootstrap/install.js';
import { isClone, root } from '../bootstrap/root.js';

const dist = join(root, 'dist');

function clean() {
  rmSync(dist, { recursive: true, force: true });
}

function build() {
  ensureInstalled(root);
  clean();
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  // The compiler's report goes to stderr, since `npm pack` prints the tarball's name on stdout.
  const { status } = spawnSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { cwd: root, stdio: [0, 2, 2] });
  if (status !== 0) {
    clean();
    process.exit(1);
  }
  // npm never packs a lockfile under its own name, and `init` gives each workspace these versions.
  copyFileSync(join(root, 'package-lock.json'), join(dist, 'locked.json'));
}

/** `prepare` is all that npm runs before it packs a git dependency, but it also follows every `npm ci` in a clone. */
function buildForAnotherProject() {
  const project = process.env.npm_config_local_prefix ?? root;
  if (realpathSync.native(project) !== realpathSync.native(root)) build();
}

const STEPS = { prepack: build, prepare: buildForAnotherProject, postpack: clean };

if (isClone) STEPS[process.argv[2]]();
