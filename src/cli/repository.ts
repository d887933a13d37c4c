import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The root of the repository that the command runs in, from which GitHub reads the paths of a report. */
export function repositoryRoot(): string {
  const { GITHUB_WORKSPACE } = process.env;
  // A checkout that Actions downloaded as an archive has no .git.
  const workspace = GITHUB_WORKSPACE && resolve(GITHUB_WORKSPACE);
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    if (folder === workspace || existsSync(join(folder, '.git'))) return folder;
    if (folder === dirname(folder)) return process.cwd();
  }
}
