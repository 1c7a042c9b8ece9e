// docs/architecture.md explains this, under "The build".
import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { defineConfig, type UserConfig } from 'tsdown'
import { asciiOnly, builtIns, lazyModules } from './scripts/load-less.ts'
import { noInlining } from './scripts/warm-sooner.ts'

const ENTRIES = 'packages/document/src/entries'
const entries = Object.fromEntries(
  readdirSync(ENTRIES).map((file) => [file.replace(/\.ts$/, ''), `${ENTRIES}/${file}`]),
)

const common: UserConfig = {
  entry: entries,
  platform: 'neutral',
  target: 'es2023',
  sourcemap: true,
  dts: false,
  // A library that is missing from `dependencies` fails the build.
  deps: { onlyBundle: [], neverBundle: [/^node:/, /^(mdast|hast|unist)$/] },
  treeshake: { moduleSideEffects: false },
  inputOptions: {
    optimization: { inlineConst: { mode: 'all', pass: 2 } },
    checks: { pluginTimings: false },
    experimental: { attachDebugInfo: 'none' },
  },
  logLevel: 'warn',
}

/** Each file costs Node about a millisecond. In turn, these take the modules that match, with all that they import. */
const CHUNKS = [
  {
    name: 'core',
    test: /packages.((text|tree|patch).src.(?!lazy|encoding.codecs|onto|(?<=text.src.)reference)|document.src.entries.index\.ts)/,
  },
  { name: 'html-shapes', test: /html.src.write.direct\.ts$/ },
  { name: 'node-files', test: /document.src.node./ },
]

function buildPlayground(): void {
  execFileSync(process.execPath, ['packages/playground/build.mjs', 'dist/playground.html'], { stdio: 'inherit' })
}

const forNode: UserConfig = {
  ...common,
  entry: { ...entries, commands: 'packages/cli/src/index.ts' },
  deps: { onlyBundle: [] },
  copy: 'packages/cli/bin',
  hooks: { 'build:done': buildPlayground },
  plugins: [lazyModules(), builtIns(), noInlining(), asciiOnly()],
  outputOptions: { chunkFileNames: 'chunks/[name].js', comments: false, codeSplitting: { groups: CHUNKS } },
}

const forBundlers: UserConfig = { ...common, outDir: 'dist/static', unbundle: true }

const declarations: UserConfig = { ...common, sourcemap: false, dts: { eager: true, emitDtsOnly: true } }

export default defineConfig([forNode, forBundlers, declarations])
