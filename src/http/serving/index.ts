import type { Routes } from '../services.js';
import { predictRoutes } from './predict.js';
import { reportRoutes } from './reports.js';
import { inferenceRoutes } from './v2/routes.js';

export { describeModels } from './describe-models.js';

/** Each has body parsers of its own, and so a context of its own. */
export const servingRoutes: Routes = async (app, services) => {
  for (const routes of [predictRoutes, reportRoutes, inferenceRoutes]) await app.register(routes, services);
};
