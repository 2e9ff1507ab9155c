import { type Command, Option } from 'commander';
import {
  asClient,
  parseCount,
  parseGridAxis,
  parseParam,
  parseRecord,
  parseSeconds,
  parseVector,
  pluginOption,
  repeated,
  withDataOptions,
} from './options.js';

const MODEL = 'a .pipe file, or on the server: pets, pets@3, pets@latest or pets@<alias>';
const DATA = 'a folder with a folder for each class, an archive of one, or data files';

export function addModelCommands(program: Command): void {
  program.commandsGroup('Train and predict, on a server or with .pipe files:');
  addTrain(program.command('train'));
  addEvaluate(program.command('evaluate'));
  addPredict(program.command('predict'));
}

function addTrain(command: Command): void {
  command
    .description('Train a model, and print its scores')
    .argument('<data...>', DATA)
    .option('-m, --model <name>', 'train on the server, as the next version of this model')
    .option('-o, --out <file>', 'write a .pipe file; without --model, no server is needed')
    .option('--test <data...>', 'score on this, and not on held-out training rows')
    .option('-r, --recipe <name>', 'such as text-svm, patch-vocab or random-forest; auto by default')
    .option(
      '-p, --param <name=value>',
      "one of the recipe's parameters; may be repeated",
      repeated(parseParam),
    )
    .addOption(new Option('--pipeline <file>', 'a JSON pipeline').conflicts(['recipe', 'param']))
    .option('--tune <name=a,b,c>', 'values to try; may be repeated', repeated(parseGridAxis))
    .option('--time-budget <seconds>', 'how long auto may take', parseSeconds)
    .option('--promote', 'move production to the new version')
    .addOption(
      new Option('--promote-if-better', 'only if it scores higher on the test set').conflicts('promote'),
    )
    .addOption(pluginOption());
  asClient(
    withDataOptions(command),
    'lintel train ./photos --model pets',
    'lintel train tickets.csv --test more.csv --model tickets --promote-if-better',
    'lintel train churn.xlsx --label churned --out churn.pipe -r random-forest -p trees=200 --tune maxDepth=10,30',
  ).action(async (data, options) => (await import('./commands/train.js')).train(data, options));
}

function addEvaluate(command: Command): void {
  command
    .description('Score a model on labelled data')
    .argument('<model>', MODEL)
    .argument('<data...>', DATA)
    .addOption(pluginOption());
  asClient(
    withDataOptions(command),
    'lintel evaluate pets ./test',
    'lintel evaluate pets.pipe ./test --json',
  ).action(async (model, data, options) =>
    (await import('./commands/evaluate.js')).evaluate(model, data, options),
  );
}

function addPredict(command: Command): void {
  command
    .description('Label pictures, texts, vectors or records')
    .argument('<model>', MODEL)
    .argument('[files...]', 'pictures, text files, JSON files or folders; - or none reads standard input')
    .option('--text <text>', 'a text; may be repeated, as may the next two', repeated(String))
    .option('--vector <numbers>', 'numbers with commas between them', repeated(parseVector))
    .option('--record <json>', "a table's row, by column name", repeated(parseRecord))
    .option('--lines', 'each line of a file is a text of its own')
    .option('--top <count>', 'how many of the best labels to list', parseCount, 5)
    .option('--explain', 'add the words, columns or regions that drove each answer')
    .addOption(pluginOption());
  asClient(
    command,
    'lintel predict sample-news --text "Will humans ever colonize Mars?"',
    'lintel predict pets.pipe cat.jpg dog.png',
    'lintel predict churn@latest --record \'{"plan": "pro", "age": 41}\' --explain',
    'lintel predict tickets --lines --json < messages.txt',
  ).action(async (model, files, options) =>
    (await import('./commands/predict.js')).predict(model, files, options),
  );
}
