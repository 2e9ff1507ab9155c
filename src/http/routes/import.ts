import { callerLeft } from '../caller-left.js';
import { presentVersion } from '../present/records.js';
import { HttpError } from '../problem.js';
import { nameParams, problems } from '../schemas/common.js';
import { importOptions, pipeFile, version } from '../schemas/models.js';
import { uploadBodies } from '../schemas/uploads.js';
import type { Routes } from '../services.js';
import { acceptUploads, withUpload } from '../uploads/receive.js';

export const importRoutes: Routes = async (app, services) => {
  const { settings, jobs, serving } = services;
  await acceptUploads(app, settings.limits);

  app.post(
    '/models/:name/versions',
    {
      config: { scope: 'admin' },
      schema: {
        operationId: 'importVersion',
        summary: "Import a `.pipe` file as a model's next version",
        tags: ['Models'],
        params: nameParams,
        querystring: importOptions,
        bodies: uploadBodies(pipeFile),
        response: { 201: version, ...problems(400, 413, 422, 503, 507) },
      },
    },
    async (request, reply) => {
      const { name } = request.params;
      const record = await withUpload(request, services, importOptions, ({ files, options }) => {
        if (files.length > 1)
          throw new HttpError(400, `The form has ${files.length} files. Send one .pipe file in a request.`);
        return jobs.importVersion(name, files[0].path, options.promote, callerLeft(reply));
      });
      await serving.refresh(name);
      reply.code(201).header('location', `/models/${name}@${record.version}`);
      return presentVersion(record);
    },
  );
};
