import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

const project = (name, include, testTimeout, exclude = []) => ({
  test: {
    name,
    include: [include],
    exclude: ['**/node_modules/**', ...exclude],
    testTimeout,
    hookTimeout: testTimeout,
  },
})

export default defineConfig({
  test: {
    // The default spares a core, but these tests mostly wait for other processes.
    maxWorkers: availableParallelism(),
    projects: [
      project('unit', 'test/**/*.test.ts', 60_000, ['test/system/**', 'test/fuzz/**']),
      // These need TeX, pre-commit or the npm registry. `.ci/run` runs them.
      project('system', 'test/system/*.test.ts', 300_000),
      project('fuzz', 'test/fuzz/*.test.ts', 24 * 3_600_000),
    ],
  },
})
