import type { FastifyInstance, FastifyRequest } from 'fastify';
import { HttpError } from './errors.js';

const FORM_TYPES = ['application/x-www-form-urlencoded', 'multipart/form-data'];

/** A repeated field, or one named `q[]`, is an array. An empty field is left out, as forms send unused ones so. */
async function readForm(request: FastifyRequest, body: Buffer): Promise<object> {
  const headers = { 'content-type': request.headers['content-type'] ?? '' };
  const form = await new Response(new Uint8Array(body), { headers }).formData().catch(() => {
    throw new HttpError(400, 'the body is not a valid form');
  });
  const fields = new Map<string, string[]>();
  form.forEach((value, name) => {
    if (typeof value !== 'string') throw new HttpError(400, `${name} is a file; send its text as a field`);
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

export function acceptForms(app: FastifyInstance): void {
  app.addContentTypeParser(FORM_TYPES, { parseAs: 'buffer' }, readForm);
}
