// The limits fit Node's default heap for most jobs, but a smaller heap or a costly job can fill it first. V8 then ends
// the process with no word of the file. So the loops that allocate look at the heap now and then, and give up before.
import { type Place, TreemarkError } from '@treemark/text'

const MEBIBYTE = 2 ** 20
/** V8 counts the space for new objects in its limit, though nothing can stay there. */
const YOUNG_SPACE = 48 * MEBIBYTE
/** V8 collects halfway between what is live and its limit. So at this level, four fifths are live and no garbage. */
const FULL = 0.9
const STEPS_PER_LOOK = 2048

type Named = { readonly file?: string | undefined }

/** To learn the heap's limit loads a module, which a run can do without for as long as it uses less than this. */
const SAFE_USE = 32 * MEBIBYTE
const STEPS_WHILE_SAFE = 16 * STEPS_PER_LOOK

let stepsLeft = STEPS_WHILE_SAFE
let isSafe = true

/** To be called for each node or the like that is made, or for so many `steps` at once. Outside Node it does nothing. */
export function watchHeap(settings?: Named, at?: Place, steps = 1): void {
  stepsLeft -= steps
  if (stepsLeft <= 0) look(settings?.file, at)
}

/**
 * A library's loop has no place for a call. So of the objects that it will go through, counted by `index`, one in many
 * gets a field that looks at the heap when it is read.
 */
export function watchHeapOnRead<Item extends object>(
  item: Item,
  key: keyof Item,
  index: number,
  settings: Named,
): void {
  if ((index + 1) % STEPS_PER_LOOK !== 0) return
  const value = item[key]
  Object.defineProperty(item, key, {
    get() {
      look(settings.file, undefined)
      return value
    },
  })
}

function usesLittle(): boolean {
  try {
    return globalThis.process.memoryUsage().heapUsed < SAFE_USE
  } catch {
    // This is no Node, or one that cannot read /proc.
    return false
  }
}

function look(file: string | undefined, at: Place | undefined): void {
  isSafe &&= usesLittle()
  stepsLeft = isSafe ? STEPS_WHILE_SAFE : STEPS_PER_LOOK
  const heap = isSafe ? undefined : globalThis.process?.getBuiltinModule?.('node:v8').getHeapStatistics()
  if (!heap) return
  const size = heap.heap_size_limit - YOUNG_SPACE
  if (heap.used_heap_size < FULL * size) return
  const mebibytes = Math.round(size / MEBIBYTE)
  const advice = `NODE_OPTIONS=--max-old-space-size=${2 * mebibytes} doubles that, and a lower limits.nodes refuses sooner.`
  throw new TreemarkError('limit', `The document needs more than the heap of ${mebibytes} MiB. ${advice}`, {
    line: at?.line,
    column: at?.column,
    file,
  })
}
