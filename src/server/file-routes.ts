import { randomUUID } from 'node:crypto';
import { extname, win32 } from 'node:path';
import type { FastifyInstance } from 'fastify';
import type { Piece } from '../io/document.js';
import { Input } from '../io/input.js';
import type { Language } from '../rqlf/target.js';
import { decodeText } from '../text/decode.js';
import { abandonment, HttpError } from './errors.js';
import { type Limits, refuseOverCharLimit } from './limits.js';
import { planHtml, planPieces } from './plans.js';
import type { Pool } from './pool.js';
import { DOWNLOAD_FILE, TRANSLATE_FILE } from './schemas.js';
import { type Plan, runPlans } from './slices.js';

export const FILE_FORMATS = ['.txt', '.csv', '.tsv', '.srt', '.vtt', '.ass', '.ssa', '.eml', '.html', '.htm'];

const KEPT_MS = 30 * 60_000;
const MOST_KEPT_CHARACTERS = 50_000_000;
const BYTE_ORDER_MARK = '\ufeff';

/** Translated files wait in memory for their download. The oldest go first. */
class Downloads {
  private readonly files = new Map<string, { name: string; text: string }>();
  private characters = 0;

  add(name: string, text: string): string {
    const id = randomUUID() + extname(name);
    this.files.set(id, { name, text });
    this.characters += text.length;
    for (const oldest of this.files.keys()) {
      if (this.characters <= MOST_KEPT_CHARACTERS) break;
      this.remove(oldest);
    }
    setTimeout(() => this.remove(id), KEPT_MS).unref();
    return id;
  }

  get(id: string): { name: string; text: string } {
    const file = this.files.get(id);
    if (!file) throw new HttpError(404, 'no such file, or it has expired; send it to /translate_file again');
    return file;
  }

  private remove(id: string): void {
    this.characters -= this.files.get(id)?.text.length ?? 0;
    this.files.delete(id);
  }
}

/** `mark` goes before the translation, where a program would not take it for UTF-8 otherwise. */
async function planFile(name: string, content: Buffer, limits: Limits): Promise<{ plan: Plan; mark: string }> {
  if (/\.html?$/i.test(name)) {
    const html = decodeText(content, name);
    refuseOverCharLimit(html, name, limits);
    // The mark overrides the charset that the page declares.
    return { plan: planHtml(html, name), mark: /charset=["']?utf-8/i.test(html) ? '' : BYTE_ORDER_MARK };
  }
  const input = new Input(name, {}, content);
  const chunks: Piece[][] = [];
  for await (const pieces of input.pieces()) chunks.push(pieces);
  const pieces = chunks.flat();
  refuseOverCharLimit(pieces.map((piece) => (piece.kind === 'utterance' ? piece.text : '')).join(''), name, limits);
  return { plan: planPieces(pieces, name), mark: input.isFromSpreadsheet ? BYTE_ORDER_MARK : '' };
}

export function addFileRoutes(app: FastifyInstance, pool: Pool, limits: Limits): void {
  const downloads = new Downloads();

  app.post<{ Body: { file: unknown; target: Language } }>(
    '/translate_file',
    { schema: TRANSLATE_FILE },
    async ({ body: { file, target }, protocol, host }, reply) => {
      if (!(file instanceof File)) throw new HttpError(400, 'file must be an upload in a multipart form');
      const { base, name, ext } = win32.parse(file.name);
      if (!FILE_FORMATS.includes(ext.toLowerCase())) {
        throw new HttpError(400, `the format of ${base} is not supported; send one of ${FILE_FORMATS.join(', ')}`);
      }
      const signal = abandonment(reply);
      const { plan, mark } = await planFile(base, Buffer.from(await file.arrayBuffer()), limits);
      const [[text = ''] = []] = await runPlans([plan], { target }, pool, signal);
      const id = downloads.add(`${name}_${target}${ext}`, mark + text);
      return { translatedFileUrl: `${protocol}://${host}/download_file/${id}` };
    },
  );

  app.get<{ Params: { id: string } }>('/download_file/:id', { schema: DOWNLOAD_FILE }, ({ params }, reply) => {
    const { name, text } = downloads.get(params.id);
    const encoded = encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
    return reply
      .type('application/octet-stream')
      .header('content-disposition', `attachment; filename*=UTF-8''${encoded}`)
      .send(Buffer.from(text));
  });
}
