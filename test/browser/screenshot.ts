import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../server/start-server.js';
import { launchChromium } from './chromium.js';

test('retakes docs/screenshot.png', async () => {
  const server = await startServer();
  onTestFinished(async () => void (await server.stop()));
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({
    viewport: { width: 1280, height: 820 },
    deviceScaleFactor: 1.5,
    timezoneId: 'Europe/Berlin',
  });
  await page.clock.setFixedTime('2027-03-03T00:00Z');
  await page.goto(server.url);
  await page.getByRole('button', { name: 'Try an example' }).click();
  await page.locator('#turns[aria-busy="false"] .turn').last().waitFor();
  await page.locator('.card.agreed').waitFor();
  await page.locator('[lang="de"] .phrase').last().click();
  expect(await page.locator('#why .card').count()).toBe(1);
  await page.screenshot({ path: 'docs/screenshot.png' });
});
