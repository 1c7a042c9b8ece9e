import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  // The public functions, unbuilt, for the tests of a package below the one that joins the options.
  resolve: { alias: { '#source': fileURLToPath(new URL('packages/document/src/index.ts', import.meta.url)) } },
  test: { include: ['packages/*/src/**/*.test.ts', 'test/**/*.test.ts'], testTimeout: 60_000, isolate: false },
})
