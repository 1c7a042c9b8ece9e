/** Where there is much memory, V8 lets garbage grow to several times what is live before it collects any. */
export function limitHeapGrowth(percent: number): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(`--heap-growing-percent=${percent}`)
}
