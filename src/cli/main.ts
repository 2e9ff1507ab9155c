#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { messageOf } from '../core/errors.js';
import { packageRoot } from '../core/package-root.js';
import { keepTicksFast } from './keep-ticks-fast.js';
import { addServiceCommands } from './service-commands.js';

keepTicksFast();

const { description, version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));
const program = new Command('lintel').description(description).version(version).showHelpAfterError();
addServiceCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`lintel: ${messageOf(error)}`);
  if (process.env.LINTEL_LOG_LEVEL === 'debug') console.error(error);
  process.exit(1);
}
