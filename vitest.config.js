import { defineConfig } from 'vitest/config'

const project = (name, include, testTimeout) => ({
  test: { name, include: [include], testTimeout, hookTimeout: testTimeout },
})

export default defineConfig({
  test: {
    projects: [
      project('unit', 'test/*.test.ts', 60_000),
      // These need TeX, pre-commit or the npm registry. `.ci/run` runs them.
      project('system', 'test/system/*.test.ts', 300_000),
      project('fuzz', 'test/fuzz/*.test.ts', 24 * 3_600_000),
    ],
  },
})
