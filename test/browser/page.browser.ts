import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { startServer, type TestServer } from '../server/start-server.js';
import { launchChromium } from './chromium.js';

const BOUGHT = '本を買いました。';

let server: TestServer;
let browser: Browser;
let page: Page;
let faults: string[];

beforeAll(async () => {
  server = await startServer();
  browser = await launchChromium();
});
afterAll(() => Promise.all([browser?.close(), server.stop()]));

beforeEach(async () => {
  faults = [];
  page = await browser.newPage();
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  page.on(
    'request',
    (request) => request.url().startsWith(server.url) || faults.push(`outside asset: ${request.url()}`),
  );
  await page.goto(server.url);
});
afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

const input = () => page.getByLabel('Japanese text');
const column = (language: string) => page.locator(`.target[lang="${language}"] > p`).allTextContents();

async function say(text: string) {
  await input().fill(text);
  await input().press('Enter');
  await page.locator('#turns[aria-busy="false"]').waitFor({ state: 'attached' });
}

test('shows a pasted dialogue in both languages, and starts anew after ---', async () => {
  await say(`A: ${BOUGHT}\n\nB: ${BOUGHT}\n---\n${BOUGHT}`);
  expect(await column('en')).toEqual(['I bought a book.', 'I bought the book.', 'I bought a book.']);
  expect((await column('de'))[1]).toContain('das Buch');
  expect(await page.locator('.speaker').allTextContents()).toEqual(['A', 'B']);
});

test('tells why a noun phrase has its article, and shows the stack at that point', async () => {
  await say(`${BOUGHT}\n${BOUGHT}\n机を買いました。`);
  expect(await page.locator('.mentions [lang="ja"]').allTextContents()).toEqual(['机', '本']);
  await page.getByRole('button', { name: 'the book' }).click();
  expect(await page.locator('#why').innerText()).toMatch(/definite[^]*mentioned[^]*\.pl:\d+[^]*singular/);
  expect(await page.locator('.mentions [lang="ja"]').allTextContents()).toEqual(['本']);
});

test('works by keyboard alone', async () => {
  await page.keyboard.insertText(BOUGHT);
  await page.keyboard.press('Shift+Enter');
  expect(await input().inputValue()).toBe(`${BOUGHT}\n`);
  await page.keyboard.press('Enter');
  await expect.poll(() => column('en')).toHaveLength(1);
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  expect(await page.locator('#why .title').innerText()).toBe('本 → a book');
});

test('does not submit on the Enter that confirms a conversion', async () => {
  const protocol = await page.context().newCDPSession(page);
  await protocol.send('Input.imeSetComposition', { text: 'ほん', selectionStart: 2, selectionEnd: 2 });
  await protocol.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 13 });
  await protocol.send('Input.insertText', { text: '本' });
  // Safari's order: the composition has ended when the key arrives.
  await protocol.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  expect(await input().inputValue()).toBe('本');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.locator('.source').allTextContents()).toEqual(['本']);
});

test('highlights guesses and unknown words', async () => {
  await say('ポルモンを買いました。');
  expect(await page.locator('[lang="en"].target .doubt').allTextContents()).toEqual([
    'I',
    expect.stringMatching(/porumon/i),
  ]);
  expect(await page.locator('.notes').innerText()).toMatch(/partial.*ポルモン/s);
});

test('keeps markup in the input as text', async () => {
  const markup = '<img src=x onerror=alert(1)><i>x</i>';
  await say(`<s>: ${BOUGHT}${markup}\n${markup}`);
  expect(await page.locator('.source').last().innerText()).toBe(markup);
  expect(await page.locator('body :is(img, i, s)').count()).toBe(0);
});

test('undo returns the line to the input, and a new dialogue forgets', async () => {
  await say(BOUGHT);
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await input().inputValue()).toBe(BOUGHT);
  await say(BOUGHT);
  await page.getByRole('button', { name: 'New dialogue' }).click();
  await say(BOUGHT);
  expect(await column('en')).toEqual(['I bought a book.']);
});

test('keeps the text when the server does not answer', async () => {
  await page.route('**/dialogue', (route) => route.abort());
  await say(`${BOUGHT}\nはい。`);
  expect(await page.getByRole('alert').innerText()).toMatch(/does not answer/);
  expect(await input().inputValue()).toBe(`${BOUGHT}\nはい。`);
});

test('fits a phone', async () => {
  await page.setViewportSize({ width: 360, height: 640 });
  await say(`${BOUGHT}https://example.com/${'a'.repeat(80)}`);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
