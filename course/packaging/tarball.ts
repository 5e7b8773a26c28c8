import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { npm } from '../bootstrap/install.js';
import { CourseError } from '../catalogue/errors.ts';
import { packageRoot, runsFromSource } from '../catalogue/workspace.ts';

/** This package as npm packs it. An installed copy is packed as it is, and a clone is built first. */
export function ownTarball(): Uint8Array {
  const folder = mkdtempSync(join(tmpdir(), 'fluxlings-pack-'));
  try {
    const { status, stderr } = npm(['pack', `--ignore-scripts=${!runsFromSource}`, '--loglevel=error'], {
      cwd: packageRoot,
      // A path among the arguments would need quoting for whichever shell finds npm.
      env: { ...process.env, npm_config_pack_destination: folder },
    });
    const [name] = readdirSync(folder);
    if (status !== 0 || !name) throw new CourseError(`npm could not pack Fluxlings.\n${stderr ?? ''}`.trim());
    return readFileSync(join(folder, name));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
