import { execFileSync } from 'node:child_process';

execFileSync(process.execPath, ['node_modules/typescript-native/bin/tsc', '-p', '.', '--noCheck'], {
  stdio: 'inherit',
});
