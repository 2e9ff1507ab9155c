import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { COMPILER, exclusively, inRoot, run } from './steps.js';

function packagesIn(lockFile) {
  return existsSync(inRoot(lockFile)) ? JSON.parse(readFileSync(inRoot(lockFile), 'utf8')).packages : {};
}

/** npm writes its list of what is installed last, so an interrupted install shows too. */
function isInstalled() {
  // A linked node_modules belongs to another checkout.
  if (lstatSync(inRoot('node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  // The install that is running `prepare` has put the tools there, whatever lock file it went by.
  if (process.env.npm_lifecycle_event === 'prepare' && existsSync(inRoot(COMPILER))) return true;
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(([path, wanted]) => {
    if (path === '') return true;
    if (!installed[path]) return wanted.optional || wanted.devOptional;
    return installed[path].version === wanted.version && existsSync(inRoot(path));
  });
}

function install() {
  console.error('Installing the dependencies...');
  // None of the install scripts is needed, and some download from outside the registry.
  const args = ['ci', '--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund'];
  const npm = process.env.npm_execpath;
  if (npm?.endsWith('npm-cli.js')) run(process.execPath, [npm, ...args]);
  else run('npm', args);
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Lintel needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}
exclusively(isInstalled, install);
