import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { PACKAGE_ROOT } from '../package-root.js';

const FOLDERS = [join(PACKAGE_ROOT, 'web'), join(PACKAGE_ROOT, 'dist', 'server', 'page')];
const TYPES = new Map([
  ['.html', 'text/html'],
  ['.css', 'text/css'],
  ['.js', 'text/javascript'],
  ['.svg', 'image/svg+xml'],
]);
const HEADERS = {
  'content-security-policy': "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-cache',
};

/** The page's few files, each with a route of its own, so that no request names a path on disk. */
export function addPageRoutes(app: FastifyInstance): void {
  for (const folder of FOLDERS) {
    for (const name of readdirSync(folder)) {
      const type = TYPES.get(extname(name));
      if (!type) continue;
      const content = readFileSync(join(folder, name));
      app.get(name === 'index.html' ? '/' : `/${name}`, { schema: { hide: true } }, (_, reply) =>
        reply.headers(HEADERS).type(`${type}; charset=utf-8`).send(content),
      );
    }
  }
}
