import { finished } from 'node:stream/promises';
import type { FastifyError, FastifyReply, FastifyRequest, FastifySchemaValidationError } from 'fastify';
import { UserError } from '../user-error.js';

export class HttpError extends Error {
  constructor(
    readonly statusCode: number,
    message: string,
  ) {
    super(message);
  }
}

const DISCARD_MS = 3000;

const REWORDED = new Map([
  ['FST_ERR_CTP_BODY_TOO_LARGE', 'the request body is over the limit of 1 MB; send the text in parts'],
  ['FST_ERR_CTP_INVALID_MEDIA_TYPE', 'send the body as application/json or as a form'],
]);

export function describeInvalid([problem]: FastifySchemaValidationError[]): Error {
  const field = problem?.instancePath.slice(1).replaceAll('/', '.') || 'the body';
  const { missingProperty, allowedValues } = problem?.params ?? {};
  if (missingProperty) return new Error(`${String(missingProperty)} is missing`);
  if (Array.isArray(allowedValues)) return new Error(`${field} must be one of ${allowedValues.join(', ')}`);
  return new Error(`${field} ${problem?.message ?? 'is not valid'}`);
}

/** A client that is still sending would see a broken pipe instead of the refusal. */
async function discardBody({ raw }: FastifyRequest): Promise<void> {
  await finished(raw.resume(), { signal: AbortSignal.timeout(DISCARD_MS) }).catch(() => undefined);
}

/** Every failure is answered as `{error}`. */
export async function sendError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): Promise<void> {
  if (error.statusCode === 413) await discardBody(request);
  const status = error instanceof UserError ? 400 : error.statusCode;
  if (!status && !reply.raw.destroyed) console.error(`${request.method} ${request.routeOptions.url}:`, error);
  const message = status ? (REWORDED.get(error.code) ?? error.message) : 'internal error; see the log of the server';
  await reply.code(status ?? 500).send({ error: message });
}

/** Fires when the client leaves before it has its answer. */
export function abandonment({ raw }: FastifyReply): AbortSignal {
  const controller = new AbortController();
  raw.once('close', () => {
    if (!raw.writableFinished) controller.abort();
  });
  return controller.signal;
}
