import { readdirSync } from 'node:fs'
import { defineConfig, type UserConfig } from 'tsdown'
import { lazyChunks } from './scripts/lazy-chunks.ts'
import { licenceNotices } from './scripts/licence-notices.ts'

const entriesIn = (folder: string) =>
  Object.fromEntries(
    readdirSync(folder)
      .filter((name) => !name.endsWith('.test.ts'))
      .map((name) => [name.replace(/\.ts$/, ''), `${folder}/${name}`]),
  )

// Libraries are bundled because loading their few hundred files would treble the start-up time.
// The neutral platform picks the builds of them that run in both Node and browsers.
const bundled: UserConfig = {
  platform: 'neutral',
  target: 'es2023',
  deps: {
    onlyBundle: false,
    neverBundle: (id, importer) =>
      id.startsWith('node:') || (/^(mdast|hast|unist|unified)$/.test(id) && /\.d\.ts$/.test(importer ?? '')),
    alwaysBundle: (id, importer) => id === 'unified' && !/\.d\.ts$/.test(importer ?? ''),
  },
  inputOptions: { resolve: { mainFields: ['module', 'main'] }, checks: { pluginTimings: false } },
  logLevel: 'warn',
}

const library: UserConfig = {
  ...bundled,
  entry: entriesIn('packages/document/src/entries'),
  dts: { eager: true },
  outputOptions: { chunkFileNames: 'chunks/[name]-[hash].js' },
  plugins: [licenceNotices()],
}

/**
 * The parts of the commands that load on first use, by the paths of their modules. The first match decides.
 * A class or a constant that `core` uses at the top level of a module must be in `core` too.
 */
const PARTS: Record<string, RegExp> = {
  yaml: /node_modules\/yaml\//,
  toml: /node_modules\/@decimalturn\/toml-patch\//,
  entities: /node_modules\/entities\//,
  diff: /node_modules\/diff\//,
  globs: /node_modules\/(picomatch|ignore)\/|cli\/src\/files\/(search|ignored|globs|git)/,
  'user-code': /node_modules\/import-meta-resolve\/|cli\/src\/user-code\//,
  csv: /node_modules\/csv-parse\//,
  emoji: /node_modules\/markdown-it-emoji\//,
  slugger: /node_modules\/github-slugger\//,
  selectors: /node_modules\/css-selector-parser\//,
  unified:
    /node_modules\/(unified|trough|bail|extend|is-plain-obj|vfile|vfile-message|unist-util-stringify-position)\//,
  hast: /node_modules\/(?!micromark-util-|get-east-asian-width|fastest-levenshtein)[^/.]+\/|html\/src\/(read\/(?!encoding)|parse|write\/(hast-|sanitize|stringify))/,
  pod: /packages\/pod\/src\/(?!options)/,
  proletext: /packages\/proletext\/src\/(?!options)/,
  'markdown-writer': /packages\/(patch|markdown\/src\/write)\//,
  'html-writer': /packages\/html\/src\/(write\/|hast)/,
  editing: /packages\/(edit|document\/src\/unified)\//,
  core: /^(?!.*cli\/src\/(bin\/|workers\/worker))/,
}

// The commands have a bundle of their own, since only CommonJS can load a part synchronously when it is needed.
const commands: UserConfig = {
  ...bundled,
  entry: { ...entriesIn('packages/cli/src/bin'), 'parts/worker': 'packages/cli/src/workers/worker.ts' },
  outDir: 'dist/bin',
  format: 'cjs',
  dts: false,
  inputOptions: { ...bundled.inputOptions, platform: 'neutral', preserveEntrySignatures: false },
  define: { 'import.meta.dirname': '__dirname' },
  outputOptions: {
    entryFileNames: '[name].js',
    chunkFileNames: 'parts/[name].js',
    strict: true,
    comments: false,
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [{ name: (id) => Object.keys(PARTS).find((name) => PARTS[name].test(id.replaceAll('\\', '/'))) }],
    },
  },
  plugins: [lazyChunks(['treemark.js', '--version']), licenceNotices()],
}

export default defineConfig([library, commands])
