import type { FastifyInstance, FastifyRequest } from 'fastify';
import { HttpError } from './errors.js';

const FORM_TYPES = ['application/x-www-form-urlencoded', 'multipart/form-data'];
const CODES = ['source', 'target', 'format'];

/** A repeated field, or one named `q[]`, is an array. An empty field is left out, as forms send unused ones so. */
async function readForm(request: FastifyRequest, body: Buffer): Promise<object> {
  const headers = { 'content-type': request.headers['content-type'] ?? '' };
  const form = await new Response(new Uint8Array(body), { headers }).formData().catch(() => {
    throw new HttpError(400, 'the body is not a valid form');
  });
  const fields = new Map<string, (string | File)[]>();
  form.forEach((value, name) => {
    if (typeof value !== 'string' && name !== 'file')
      throw new HttpError(400, `${name} is a file; send its text as a field`);
    if (value === '' && !/^q(?:\[\])?$/.test(name)) return;
    const values = fields.get(name) ?? [];
    values.push(value);
    fields.set(name, values);
  });
  return Object.fromEntries(
    [...fields].map(([name, values]) =>
      name.endsWith('[]') ? [name.slice(0, -2), values] : [name, values.length > 1 ? values : values[0]],
    ),
  );
}

/** As LibreTranslate does: parameters may stand in the query string, an empty one is left out, and case is free. */
function readParameters({ query, body = {} }: FastifyRequest): unknown {
  if (typeof body !== 'object' || body === null || Array.isArray(body)) return body;
  const { 'q[]': list, ...fields }: Record<string, unknown> = { ...(query as object), ...body };
  if (list !== undefined) fields.q ??= [list].flat();
  if ([fields.q].flat().includes(null)) throw new HttpError(400, 'q must be a text, not null');
  const given = Object.entries(fields).filter(([name, value]) => name === 'q' || (value !== null && value !== ''));
  return Object.fromEntries(
    given.map(([name, value]) => {
      const isCode = typeof value === 'string' && CODES.includes(name);
      // Clients also send a locale, such as en-US.
      return [name, isCode ? value.toLowerCase().replace(/[-_][a-z]{2}$/, '') : value];
    }),
  );
}

export function acceptForms(app: FastifyInstance): void {
  app.addContentTypeParser(FORM_TYPES, { parseAs: 'buffer' }, readForm);
  app.addHook('preValidation', async (request) => {
    if (request.method === 'POST') request.body = readParameters(request);
  });
}
