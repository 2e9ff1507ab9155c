import { messageOf } from '../../core/errors.js';
import type { Settings } from '../../store/settings.js';
import { type Finding, machineChecks } from '../checks.js';
import { CommandError, EXIT } from '../exit.js';
import { type ClientOptions, type PluginOptions, settingsWith } from '../options.js';
import { checkServer } from '../remote/check-server.js';
import { printResult, table } from '../terminal/output.js';

interface Checked {
  readonly name: string;
  readonly status: 'ok' | 'warning' | 'failed';
  readonly detail: string;
}

export async function doctor({ plugin, ...options }: ClientOptions & PluginOptions): Promise<void> {
  const checks: Checked[] = [];
  let settings: Settings | undefined;
  checks.push(
    await run('Settings', () => {
      settings = settingsWith({ plugin });
      return 'valid';
    }),
  );
  for (const [name, check] of Object.entries(settings ? machineChecks : {}))
    checks.push(await run(name, () => check(settings as Settings)));
  checks.push(await run('Server', () => checkServer(options)));
  const ok = checks.every(({ status }) => status !== 'failed');
  printResult(options.json, { ok, checks }, () =>
    table(checks.map(({ name, status, detail }) => [status, name, detail])),
  );
  if (!ok) throw new CommandError(EXIT.failed, 'A check failed.');
}

async function run(name: string, check: () => Finding | Promise<Finding>): Promise<Checked> {
  try {
    const finding = await check();
    if (typeof finding === 'string') return { name, status: 'ok', detail: finding };
    return { name, status: 'warning', detail: finding.warning };
  } catch (error) {
    return { name, status: 'failed', detail: messageOf(error).replace(/\s*\n\s*/g, ' ') };
  }
}
