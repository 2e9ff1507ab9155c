// npm runs this before it packs, for an install from a git URL, and after an install in a clone.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { COMPILER, inRoot } from './steps.js';

const { npm_command: command, npm_config_local_prefix: project = '' } = process.env;
const isInstallInClone = !['pack', 'publish'].includes(command) && resolve(project) === resolve(inRoot('.'));

// After `npm ci --omit=dev`, a build would install what was just left out.
if (!isInstallInClone || existsSync(inRoot(COMPILER))) await import('./build.js');
