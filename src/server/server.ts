import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import swagger from '@fastify/swagger';
import Fastify, { type FastifyInstance } from 'fastify';
import { PACKAGE_ROOT } from '../package-root.js';
import { UserError } from '../user-error.js';
import { addAppointmentsRoute } from './appointments-route.js';
import { addDialogueRoute } from './dialogue-route.js';
import { describeInvalid, HttpError, sendError } from './errors.js';
import { addLibreRoutes } from './libre-routes.js';
import { type Limits, refuseOverCharLimit } from './limits.js';
import { addPageRoutes } from './page-routes.js';
import { Pool } from './pool.js';
import { HEALTH } from './schemas.js';
import type { WorkerSettings } from './tasks.js';

export interface ServerOptions extends Limits {
  host: string;
  port: number;
  workers: number;
  translator: WorkerSettings;
}

export interface Server {
  url: string;
  /** Takes no more requests, and answers those it has, for ten seconds at most. */
  close(): Promise<void>;
}

const BODY_LIMIT = 1024 * 1024;
const MOST_WAITING = 500;
const GRACE_MS = 10_000;
const UPLOAD_MS = 60_000;
const LISTEN_FAILURES = new Map([
  ['EADDRINUSE', 'the port is in use; choose another with --port'],
  ['EACCES', 'the port needs more rights; choose another with --port'],
  ['EADDRNOTAVAIL', 'this machine has no such address'],
]);

async function buildApp(pool: Pool, limits: Limits): Promise<FastifyInstance> {
  const app = Fastify({
    bodyLimit: BODY_LIMIT,
    requestTimeout: UPLOAD_MS,
    routerOptions: { ignoreTrailingSlash: true, ignoreDuplicateSlashes: true },
    ajv: { customOptions: { allowUnionTypes: true, coerceTypes: true } },
    schemaErrorFormatter: describeInvalid,
    frameworkErrors: sendError,
  });
  app.removeContentTypeParser('text/plain');
  // The response schemas only describe: fields that they do not list are sent too.
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  app.setErrorHandler(sendError);
  app.setNotFoundHandler(({ method, url }, reply) =>
    reply.code(404).send({ error: `there is no ${method} ${url}; /openapi.json lists the routes` }),
  );
  app.addHook('preHandler', async ({ method, body }) => {
    if (method !== 'POST') return;
    if (pool.waiting >= MOST_WAITING) throw new HttpError(503, 'too many requests are waiting; try again shortly');
    const { utterance, text } = (body ?? {}) as { utterance?: unknown; text?: unknown };
    if (typeof text === 'string') refuseOverCharLimit(text, 'text', limits);
    if (typeof utterance === 'string') refuseOverCharLimit(utterance, 'utterance', limits);
  });
  // A connection that was kept alive would hold up the shutdown.
  app.addHook('onSend', async (_, reply) => {
    if (!app.server.listening) reply.header('connection', 'close');
  });

  const { version } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string };
  await app.register(swagger, { openapi: { openapi: '3.1.0', info: { title: 'tsuyaku', version } } });
  await app.register(async (scope) => addLibreRoutes(scope, pool, limits));
  addDialogueRoute(app, pool);
  addAppointmentsRoute(app, pool);
  addPageRoutes(app);
  app.get('/health', { schema: HEALTH }, () => ({ status: 'ok', busy: pool.busy, waiting: pool.waiting }));
  app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger());
  return app;
}

/** Listens only once the rules and the lexicon have loaded, so that a healthy server can translate. */
export async function startServer({ host, port, workers, translator, ...limits }: ServerOptions): Promise<Server> {
  const pool = new Pool(translator, workers);
  let app: FastifyInstance;
  try {
    [app] = await Promise.all([buildApp(pool, limits), pool.run('ready', undefined)]);
    await app.listen({ host, port }).catch(({ code = '', message }: NodeJS.ErrnoException) => {
      throw new UserError(`cannot listen on ${host}:${port}: ${LISTEN_FAILURES.get(code) ?? message}`);
    });
  } catch (error) {
    await pool.close();
    throw error;
  }
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`,
    async close() {
      const deadline = setTimeout(() => app.server.closeAllConnections(), GRACE_MS);
      await app.close();
      clearTimeout(deadline);
      await pool.close();
    },
  };
}
