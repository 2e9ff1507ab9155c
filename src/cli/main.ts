#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { messageOf } from '../core/errors.js';
import { packageRoot } from '../core/package-root.js';
import { CommandError, EXIT } from './exit.js';
import { keepTicksFast } from './keep-ticks-fast.js';
import { addModelCommands } from './model-commands.js';
import { addRegistryCommands } from './registry-commands.js';
import { addServiceCommands } from './service-commands.js';
import { printableLines } from './terminal/text.js';

keepTicksFast();

const { description, version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));
const program = new Command('lintel')
  .description(description)
  .version(version)
  .showHelpAfterError('(add --help for the options and examples)')
  .configureOutput({ outputError: (message, write) => write(printableLines(message)) })
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT.usage));
addModelCommands(program);
addRegistryCommands(program);
addServiceCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`lintel: ${printableLines(messageOf(error))}`);
  if (process.env.LINTEL_LOG_LEVEL === 'debug') console.error(error);
  process.exit(error instanceof CommandError ? error.exitCode : EXIT.failed);
}
