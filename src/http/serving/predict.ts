import type { FastifySchemaCompiler } from 'fastify';
import type { z } from 'zod';
import type { PredictOptions } from '../../serving/index.js';
import { problems, refParams } from '../schemas/common.js';
import type { Routes } from '../services.js';
import { validatorCompiler } from '../validation.js';
import { acceptFiles, predictBody } from './predict-body.js';
import { fileBodies, predictQuery, predictRequest, predictResponse } from './schemas.js';
import { addShortcut } from './shortcut.js';

type PredictResponse = z.output<typeof predictResponse>;

export const predictRoutes: Routes = async (app, services) => {
  const { serving } = services;
  const { limits } = services.settings;
  const noQuery = { value: predictQuery.parse({}) };

  async function answer(ref: string, body: unknown, options: PredictOptions): Promise<PredictResponse> {
    const { read, isList } = predictBody(body, limits);
    const { model, version, scoreKind, predictions } = await serving.predict(ref, read, options);
    if (isList) return { model, version, scoreKind, predictions };
    const [{ label, top, explanation }] = predictions;
    return { model, version, scoreKind, label, top, explanation };
  }

  acceptFiles(app, limits);
  addShortcut(app, services, (ref, body) => answer(ref, body, noQuery.value));

  /** A known reference needs no check, nor does an empty query. */
  const validateUnusual: FastifySchemaCompiler<unknown> = (route) => {
    const validate = validatorCompiler({ ...route, schema: route.schema as z.ZodType });
    if (route.httpPart === 'params') return (params) => serving.knows(params.ref) || validate(params);
    return (query) => (Object.keys(query).length === 0 ? noQuery : validate(query));
  };

  app.post(
    '/models/:ref/predict',
    {
      config: { scope: 'predict' },
      bodyLimit: limits.predictBytes,
      validatorCompiler: validateUnusual,
      schema: {
        operationId: 'predict',
        summary: 'Label a text, a picture, a vector or a record, or several',
        tags: ['Prediction'],
        params: refParams,
        querystring: predictQuery,
        bodies: { 'application/json': predictRequest, ...fileBodies },
        response: { 200: predictResponse, ...problems(400, 404, 413, 415, 422, 503) },
      },
    },
    ({ params, query, body }) => answer(params.ref, body, query),
  );
};
