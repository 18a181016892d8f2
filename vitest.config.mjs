import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const define = { ASSET_FOLDER: JSON.stringify(fileURLToPath(new URL('dist', import.meta.url))) };

// Time-outs only end a hang. Speed is the benchmark's business.
export default defineConfig({
  test: {
    projects: [
      {
        define,
        test: {
          name: 'engine',
          include: ['test/**/*.test.ts'],
          exclude: ['test/editor/**'],
          setupFiles: ['test/support/seed.ts'],
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
      {
        define,
        test: {
          name: 'editor',
          include: ['test/editor/**/*.test.ts'],
          fileParallelism: false,
          // The workbench moves the focus on timers of its own, which can swallow a key. A defect fails twice.
          retry: 1,
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
