const setFlag = (flag: string): void => process.getBuiltinModule('node:v8').setFlagsFromString(flag)

/** Where there is much memory, V8 lets garbage grow to several times what is live before it collects any. */
export const limitHeapGrowth = (percent: number): void => setFlag(`--heap-growing-percent=${percent}`)

/** Once V8 has seen a large tree stay, it makes all later nodes among the old objects, even those that soon go. */
export const keepNewObjectsYoung = (): void => setFlag('--no-allocation-site-pretenuring')
