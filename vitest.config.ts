import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  // The public functions, unbuilt, for the tests of a package below the one that joins the options.
  resolve: { alias: { '#source': fileURLToPath(new URL('packages/document/src/index.ts', import.meta.url)) } },
  // The tests under test/ get the build that Node would choose, and Node itself loads it.
  ssr: { resolve: { conditions: ['module-sync'] } },
  test: {
    server: { deps: { external: [/\/dist\//] } },
    include: ['packages/*/src/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 60_000,
    isolate: false,
  },
})
