import type { FastifySchemaCompiler } from 'fastify';
import type { z } from 'zod';
import { problems, refParams } from '../schemas/common.js';
import type { Routes } from '../services.js';
import { validatorCompiler } from '../validation.js';
import { acceptFiles, predictBody } from './predict-body.js';
import { fileBodies, predictQuery, predictRequest, predictResponse } from './schemas.js';

export const predictRoutes: Routes = async (app, { settings: { limits }, serving }) => {
  acceptFiles(app, limits);

  /** A known reference needs no check, nor does an empty query. */
  const validateUnusual: FastifySchemaCompiler<unknown> = (route) => {
    const validate = validatorCompiler({ ...route, schema: route.schema as z.ZodType });
    if (route.httpPart === 'params') return (params) => serving.knows(params.ref) || validate(params);
    const defaults = { value: predictQuery.parse({}) };
    return (query) => (Object.keys(query).length === 0 ? defaults : validate(query));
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
    async ({ params, query, body }) => {
      const { read, isList } = predictBody(body, limits);
      const { model, version, scoreKind, predictions } = await serving.predict(params.ref, read, query);
      if (isList) return { model, version, scoreKind, predictions };
      const [{ label, top, explanation }] = predictions;
      return { model, version, scoreKind, label, top, explanation };
    },
  );
};
