import { afterAll, expect, it } from 'vitest';
import { startServer } from './start-server.js';

const server = await startServer('--workers', '1');
afterAll(() => server.stop());

const now = '2027-03-01T09:00';

it('tells what a text or a state has agreed', async () => {
  const turn = await server.post('/dialogue', { utterance: 'A: 木曜の17時はいかがですか。', target: 'en', now });
  expect(turn.body.translation.times).toEqual([{ text: '木曜の17時', start: '2027-03-04T17:00' }]);
  const { state } = turn.body;
  expect((await server.post('/appointments', { state })).body).toMatchObject({
    agreed: null,
    slots: [{ status: 'proposed' }],
  });
  expect((await server.post('/appointments', { state, text: 'B: いいですよ。', now })).body.agreed.start).toBe(
    '2027-03-04T17:00',
  );
});

it.each([
  [{}, 400, /text or state/],
  [{ text: 'はい', now: 'soon' }, 400, /now is "soon"/],
  [{ text: 'はい', timezone: 'Mars' }, 400, /timezone is "Mars"/],
  [{ text: 'はい\n---\nはい' }, 400, /line 2/],
  [{ text: 'はい', format: 'ics' }, 422, /nothing has been agreed/],
])('refuses %j', async (body, status, error) => {
  expect(await server.post('/appointments', body)).toEqual({ status, body: { error: expect.stringMatching(error) } });
});
