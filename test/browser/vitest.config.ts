import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';

/** These need Chromium, so they stay out of `npm test`. `--mode screenshot` retakes docs/screenshot.png instead. */
export default defineConfig(({ mode }) => ({
  test: {
    ...base.test,
    include: [mode === 'screenshot' ? 'test/browser/screenshot.ts' : 'test/browser/*.browser.ts'],
    expect: { poll: { timeout: 30_000 } },
  },
}));
