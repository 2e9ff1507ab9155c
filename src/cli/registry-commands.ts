import type { Command } from 'commander';
import { asClient } from './options.js';

export function addRegistryCommands(program: Command): void {
  const load = (): Promise<typeof import('./commands/registry.js')> => import('./commands/registry.js');
  program.commandsGroup("Manage a server's models:");
  asClient(
    program
      .command('models')
      .description("List the models, or one model's versions")
      .argument('[model]', 'a name; with a version, as in pets@3, it shows how that was made'),
    'lintel models',
    'lintel models pets',
    'lintel models pets@production --json',
  ).action(async (model, options) => (await import('./commands/models.js')).models(model, options));
  asClient(
    program
      .command('promote')
      .description('Move production, or another alias, to a version')
      .argument('<model>', 'pets@3, pets@latest or pets@<alias>; with --rollback, the name alone')
      .option('--alias <name>', 'the alias to move', 'production')
      .option('--rollback', "undo the alias's last change"),
    'lintel promote pets@3',
    'lintel promote pets@latest --alias staging',
    'lintel promote pets --rollback',
  ).action(async (model, options) => (await load()).promote(model, options));
  asClient(
    program
      .command('export')
      .description('Download a version as a .pipe file')
      .argument('<model>', 'pets, pets@3, pets@latest or pets@<alias>')
      .option('-o, --out <file>', 'by default <name>-<version>.pipe'),
    'lintel export pets@3 --out pets.pipe',
  ).action(async (model, options) => (await load()).exportVersion(model, options));
  asClient(
    program
      .command('import')
      .description("Register a .pipe file as a model's next version")
      .argument('<file>')
      .option('-m, --model <name>', "by default the file's name")
      .option('--promote', 'move production to it'),
    'lintel import pets.pipe --model pets --promote',
  ).action(async (file, options) => (await load()).importVersion(file, options));
}
