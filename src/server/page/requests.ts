/** Throws an error that says, in words for the user, what went wrong. */
export async function post(route: string, body: object): Promise<Response> {
  const response = await fetch(route, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  }).catch(() => {
    throw new Error('the server does not answer. Is "tsuyaku serve" still running?');
  });
  if (response.ok) return response;
  const { error } = (await response.json().catch(() => ({}))) as { error?: string };
  throw new Error(error ?? `the server answered with status ${response.status}`);
}
