import { pino } from 'pino';
import { startWorker } from '../../dist/jobs/index.js';
import { openStore, readSettings } from '../../dist/store/index.js';

process.on('disconnect', () => process.exit());
const worker = await startWorker({ store: await openStore(readSettings()), logger: pino() });
await worker.warm;
process.send('ready');
