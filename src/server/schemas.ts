import type { FastifySchema } from 'fastify';

/* JSON Schemas of the routes. They validate requests, and /openapi.json is made from them. */

const string = { type: 'string' };
const integer = { type: 'integer' };
const oneOf = (...values: string[]): object => ({ type: 'string', enum: values });
const arrayOf = (items: object, description?: string): object => ({ type: 'array', items, description });
const oneOrMany = (item: object): object => ({ oneOf: [item, arrayOf(item)] });
const described = (schema: object, description: string): object => ({ ...schema, description });
const record = (properties: Record<string, object>, required = Object.keys(properties)): object => ({
  type: 'object',
  properties,
  required,
});

const error = record({ error: string });
const REFUSALS = {
  400: described(error, 'A field is missing or wrong, or the text is over a limit'),
  413: described(error, 'The body is over 1 MB'),
  415: described(error, 'The body has another media type'),
  503: described(error, 'Too many requests are waiting, or the server is shutting down'),
};
const BODY_TYPES = ['application/json', 'application/x-www-form-urlencoded', 'multipart/form-data'];
const target = oneOf('de', 'en');
const detection = record({ confidence: { type: 'number' }, language: string });

export const TRANSLATE: FastifySchema = {
  operationId: 'translate',
  summary: 'Translate texts, in the protocol of LibreTranslate',
  consumes: BODY_TYPES,
  body: record(
    {
      q: { type: ['string', 'array'], items: string, description: 'Each text is a dialogue, one utterance a line' },
      source: { ...oneOf('ja', 'auto'), default: 'auto' },
      target,
      format: { ...oneOf('text', 'html'), default: 'text' },
      alternatives: { ...integer, minimum: 0, default: 0, description: 'How many further translations; 10 at most' },
      api_key: { description: 'Ignored' },
    },
    ['q', 'target'],
  ),
  response: {
    200: described(
      record(
        {
          translatedText: oneOrMany(string),
          detectedLanguage: oneOrMany(detection),
          alternatives: arrayOf(oneOrMany(string)),
        },
        ['translatedText'],
      ),
      'Where q is an array, each field has one item for each text',
    ),
    ...REFUSALS,
  },
};

export const TRANSLATE_FILE: FastifySchema = {
  operationId: 'translateFile',
  summary: 'Translate a file, and answer in its format',
  consumes: ['multipart/form-data'],
  body: record(
    {
      file: { description: 'In one of the formats that /frontend/settings lists' },
      source: { ...oneOf('ja', 'auto'), default: 'auto' },
      target,
      api_key: { description: 'Ignored' },
    },
    ['file', 'target'],
  ),
  response: { 200: described(record({ translatedFileUrl: string }), 'Valid for 30 minutes'), ...REFUSALS },
};

export const DOWNLOAD_FILE: FastifySchema = {
  operationId: 'downloadFile',
  summary: 'Fetch a translated file',
  produces: ['application/octet-stream'],
  params: record({ id: string }),
  response: { 200: described(string, 'The file, in UTF-8'), 404: described(error, 'No such file, or it has expired') },
};

const flag = { type: 'boolean' };
const language = record({ code: string, name: string });

export const SETTINGS: FastifySchema = {
  operationId: 'settings',
  summary: 'Tell clients what the server offers',
  response: {
    200: described(
      record({
        apiKeys: flag,
        keyRequired: flag,
        suggestions: flag,
        charLimit: described(integer, '-1 for none'),
        frontendTimeout: integer,
        filesTranslation: flag,
        supportedFilesFormat: arrayOf(string),
        language: record({ source: language, target: language }),
      }),
      'The settings',
    ),
  },
};

export const DETECT: FastifySchema = {
  operationId: 'detect',
  summary: 'Tell whether a text is Japanese',
  consumes: BODY_TYPES,
  body: record({ q: { type: ['string', 'array'], items: string, description: 'Several texts are judged together' } }),
  response: { 200: arrayOf(detection, 'One guess'), 400: REFUSALS[400], 413: REFUSALS[413] },
};

export const LANGUAGES: FastifySchema = {
  operationId: 'languages',
  summary: 'List the languages',
  response: { 200: arrayOf(record({ code: string, name: string, targets: arrayOf(string) }), 'The languages') },
};

const features = { reference: string, definiteness: string, number: string };
const place = record({ file: string, line: integer });

const translation = record({
  source: string,
  text: string,
  status: oneOf('complete', 'partial', 'refused'),
  warnings: arrayOf(string),
  confidence: { type: 'number', description: 'From 0 to 1: the chance that a reader is not misled' },
  risks: { type: 'object', additionalProperties: integer },
  speechAct: string,
  nounPhrases: arrayOf(record({ source: string, target: string, ...features, reasons: record(features) })),
  guesses: arrayOf(record({ role: string, of: string, referent: string, reason: string }), 'Omitted arguments'),
  times: arrayOf(record({ text: string, start: string, end: string, readings: arrayOf(string) }, ['text', 'start'])),
});

const explanation = record({
  sentences: arrayOf({ type: 'object' }, 'Tokens, dependencies, RQLF terms and applied rules of each sentence'),
  domainStack: record({ domains: arrayOf(string), unique: arrayOf(string), several: arrayOf(string) }),
  discourseStack: record({ before: arrayOf({ type: 'object' }), after: arrayOf({ type: 'object' }) }),
  decidingRules: arrayOf(
    record({ reference: place, definiteness: place, number: place }, []),
    'For each of translation.nounPhrases, the rules that decided',
  ),
});

const highlight = record(
  {
    start: integer,
    end: integer,
    nounPhrase: described(integer, 'An index into translation.nounPhrases'),
    doubt: described(string, 'Why these words may be wrong'),
  },
  ['start', 'end'],
);

const now = described(string, 'Local time, as 2027-03-01T09:00; the clock unless given');

export const DIALOGUE: FastifySchema = {
  operationId: 'dialogue',
  summary: 'Translate and explain one utterance of a dialogue',
  body: record(
    {
      utterance: string,
      speaker: {
        ...string,
        maxLength: 200,
        description: 'If left out, a label such as "A: " is read from the utterance',
      },
      target,
      now,
      participants: {
        description: 'Traits by name, which the state then keeps: {"A": ["staff"], "鈴木": ["female"]}',
      },
      state: { description: 'The state from the last answer for this target; left out or null to start a dialogue' },
    },
    ['utterance', 'target'],
  ),
  response: {
    200: described(
      record({
        speaker: string,
        translation,
        highlights: arrayOf(highlight, 'Spans of translation.text, in UTF-16 code units'),
        explanation,
        state: { type: 'object', description: 'To be sent with the next utterance' },
      }),
      'The turn',
    ),
    ...REFUSALS,
  },
};

const quote = record({ line: integer, speaker: string, text: string });
const slot = record(
  {
    start: string,
    end: string,
    when: string,
    status: string,
    proposed: quote,
    decided: quote,
    place: string,
    purpose: string,
    people: integer,
  },
  ['start', 'when', 'status'],
);

export const APPOINTMENTS: FastifySchema = {
  operationId: 'appointments',
  summary: 'Tell what a dialogue has agreed',
  body: record(
    {
      text: { ...string, maxLength: 20_000, description: 'One dialogue, one utterance a line' },
      state: { description: 'A state from /dialogue, instead of the text or before it' },
      now,
      target: { ...target, default: 'en' },
      timezone: { ...string, default: 'Asia/Tokyo', description: "The zone in which the dialogue's times are meant" },
      secondTimezone: described(string, 'Shown beside it in `when`'),
      format: { ...oneOf('json', 'ics'), default: 'json' },
    },
    [],
  ),
  response: {
    200: described(
      record({
        agreed: { oneOf: [slot, { type: 'null' }] },
        slots: arrayOf(slot),
        timezone: string,
        warnings: arrayOf(string),
      }),
      'The report or, with the format ics, a text/calendar file',
    ),
    422: described(error, 'A calendar file was asked for, and nothing has been agreed'),
    ...REFUSALS,
  },
};

export const HEALTH: FastifySchema = {
  operationId: 'health',
  summary: 'Tell that the server is up',
  response: {
    200: described(
      record({ status: oneOf('ok'), busy: integer, waiting: integer }),
      'Busy workers and waiting requests',
    ),
  },
};
