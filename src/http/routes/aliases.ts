import { versionsOf } from '../../store/repositories/alias-rows.js';
import { readFormsAsJson } from '../json-body.js';
import { alias, aliasChange, aliasParams, aliasTarget } from '../schemas/aliases.js';
import { nameParams, noContent, pageOf, pageQuery, problems } from '../schemas/common.js';
import type { Routes } from '../services.js';

const tags = ['Aliases'];

export const aliasRoutes: Routes = async (app, { settings, store, serving }) => {
  readFormsAsJson(app, settings.limits);

  app.get(
    '/models/:name/aliases',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'listAliases',
        summary: "List a model's aliases",
        tags,
        params: nameParams,
        response: { 200: pageOf(alias), ...problems(400, 404, 503) },
      },
    },
    async ({ params }) => ({ items: [...(await store.models.get(params.name)).aliases], next: null }),
  );

  app.get(
    '/models/:name/aliases/:alias',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'getAlias',
        summary: 'Get an alias, with its canary and shadow',
        tags,
        params: aliasParams,
        response: { 200: alias, ...problems(400, 404, 503) },
      },
    },
    ({ params }) => store.aliases.get(params.name, params.alias),
  );

  app.put(
    '/models/:name/aliases/:alias',
    {
      config: { scope: 'admin' },
      schema: {
        operationId: 'setAlias',
        summary: 'Create or move an alias, once its versions are loaded',
        tags,
        params: aliasParams,
        body: aliasTarget,
        response: { 200: alias, ...problems(400, 404, 422, 503) },
      },
    },
    ({ params: { name, alias }, body: { version, canary, shadow } }) => {
      const target = { version, canary: canary ?? undefined, shadow: shadow ?? undefined };
      return serving.rollOut(name, versionsOf(target), () => store.aliases.set(name, alias, target));
    },
  );

  app.post(
    '/models/:name/aliases/:alias/rollback',
    {
      config: { scope: 'admin' },
      schema: {
        operationId: 'rollBackAlias',
        summary: "Undo an alias's last change. A second call goes further back",
        tags,
        params: aliasParams,
        response: { 200: alias, ...problems(400, 404, 409, 422, 503) },
      },
    },
    async ({ params: { name, alias } }) => {
      const target = await store.aliases.previous(name, alias);
      return serving.rollOut(name, versionsOf(target), () => store.aliases.rollback(name, alias));
    },
  );

  app.get(
    '/models/:name/aliases/:alias/history',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'listAliasChanges',
        summary: "List an alias's changes, newest first",
        tags,
        params: aliasParams,
        querystring: pageQuery,
        response: { 200: pageOf(aliasChange), ...problems(400, 404, 422, 503) },
      },
    },
    ({ params, query }) => store.aliases.history(params.name, params.alias, query),
  );

  app.delete(
    '/models/:name/aliases/:alias',
    {
      config: { scope: 'admin' },
      schema: {
        operationId: 'deleteAlias',
        summary: 'Delete an alias. Its version stays',
        tags,
        params: aliasParams,
        response: { 204: noContent, ...problems(400, 404, 503) },
      },
    },
    async ({ params }, reply) => {
      await store.aliases.delete(params.name, params.alias);
      await serving.refresh(params.name);
      return reply.code(204).send();
    },
  );
};
