import { resolve } from 'node:path';
import type { Command } from 'commander';
import { readSettings } from '../store/settings.js';
import { asClient, type PluginOptions, pluginOption, settingsWith } from './options.js';

/** The commands that open the store themselves. Each loads its code when it runs, so that the others start quickly. */
export function addServiceCommands(program: Command): void {
  program.commandsGroup('Run the service:');
  program
    .command('serve')
    .description('Run the API and a training worker. HOST, PORT, LINTEL_HOME and other variables set it up')
    .option('--no-worker', 'leave training to `lintel worker` processes')
    .addOption(pluginOption())
    .action(async (options: PluginOptions & { worker: boolean }) => {
      const { serve } = await import('./serve.js');
      await serve(settingsWith(options), options.worker);
    });
  program
    .command('worker')
    .description('Run training and evaluation jobs, without the API')
    .addOption(pluginOption())
    .action(async (options: PluginOptions) => {
      const { work } = await import('./worker.js');
      await work(settingsWith(options));
    });
  program
    .command('backup')
    .description('Copy the database and the blobs to a folder, also while the service runs')
    .argument('<folder>')
    .action(async (folder: string) => {
      const { backUp } = await import('../store/backup/back-up.js');
      const { rows, blobs } = await backUp(readSettings(), resolve(folder));
      console.log(`Backed up ${rows} rows and ${blobs} blobs to ${resolve(folder)}`);
    });
  program
    .command('restore')
    .description('Fill a new home, or an empty database, from a backup')
    .argument('<folder>')
    .action(async (folder: string) => {
      const { restore } = await import('../store/backup/restore.js');
      const { rows, blobs } = await restore(readSettings(), resolve(folder));
      console.log(`Restored ${rows} rows and ${blobs} blobs from ${resolve(folder)}`);
    });
  asClient(
    program
      .command('doctor')
      .description('Check this installation, its settings and the server')
      .addOption(pluginOption()),
    'lintel doctor',
    'LINTEL_DEVICE=cuda lintel doctor --json',
  ).action(async (options) => (await import('./commands/doctor.js')).doctor(options));
}
