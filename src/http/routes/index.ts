import type { Routes } from '../services.js';
import { servingRoutes } from '../serving/index.js';
import { aliasRoutes } from './aliases.js';
import { catalogRoutes } from './catalog.js';
import { consoleRoutes } from './console.js';
import { datasetRoutes } from './datasets.js';
import { docsRoutes } from './docs.js';
import { evaluateRoutes } from './evaluate.js';
import { evaluationRoutes } from './evaluations.js';
import { healthRoutes } from './health.js';
import { importRoutes } from './import.js';
import { itemRoutes } from './items.js';
import { jobRoutes } from './jobs.js';
import { keyRoutes } from './keys.js';
import { modelRoutes } from './models.js';
import { pipelineRoutes } from './pipelines.js';
import { reportRoutes } from './report.js';

/** In the order of /docs. */
export const allRoutes: readonly Routes[] = [
  datasetRoutes,
  itemRoutes,
  jobRoutes,
  catalogRoutes,
  pipelineRoutes,
  modelRoutes,
  importRoutes,
  aliasRoutes,
  evaluateRoutes,
  evaluationRoutes,
  reportRoutes,
  servingRoutes,
  keyRoutes,
  healthRoutes,
  docsRoutes,
  consoleRoutes,
];
