import { readdirSync } from 'node:fs'
import { defineConfig } from 'tsdown'
import { licenceNotices } from './scripts/licence-notices.ts'

const entriesIn = (folder: string, prefix = '') =>
  Object.fromEntries(
    readdirSync(folder)
      .filter((name) => !name.endsWith('.test.ts'))
      .map((name) => [prefix + name.replace(/\.ts$/, ''), `${folder}/${name}`]),
  )

// Libraries are bundled because loading their few hundred files would treble the start-up time.
// The neutral platform picks the builds of them that run in both Node and browsers.
export default defineConfig({
  entry: {
    ...entriesIn('packages/document/src/entries'),
    ...entriesIn('packages/cli/src/bin', 'bin/'),
    worker: 'packages/cli/src/workers/worker.ts',
  },
  platform: 'neutral',
  target: 'es2023',
  dts: { eager: true },
  deps: {
    onlyBundle: false,
    neverBundle: (id, importer) =>
      id.startsWith('node:') || (/^(mdast|hast|unist|unified)$/.test(id) && /\.d\.ts$/.test(importer ?? '')),
    alwaysBundle: (id, importer) => id === 'unified' && !/\.d\.ts$/.test(importer ?? ''),
  },
  inputOptions: { resolve: { mainFields: ['module', 'main'] } },
  outputOptions: { chunkFileNames: 'chunks/[name]-[hash].js' },
  plugins: [licenceNotices()],
  logLevel: 'warn',
})
