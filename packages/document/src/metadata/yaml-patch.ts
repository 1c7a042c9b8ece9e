import { isRecord } from '@treemark/text'
import { isMap, isScalar, isSeq, type ParsedNode, type YAMLMap, type YAMLSeq } from 'yaml'
import { isDeepEqual } from './values.ts'
import { printBlock, printInline } from './yaml-print.ts'

// The library's own printer changes indentation, spacing and folding. So the text is patched instead: each value
// that differs replaces its own range, and each entry that comes or goes is whole lines.

type Edit = readonly [start: number, end: number, text: string]

/** One entry of a block map or list. */
interface Entry {
  readonly start: number
  readonly value: ParsedNode | null
  /** Past its last character and the comment on that line. */
  readonly end: number
}

class Patcher {
  readonly edits: Edit[] = []
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  /** False if the node cannot be patched into the new value, so that its entry must be printed anew. */
  patch(node: ParsedNode | null, old: unknown, value: unknown): boolean {
    if (isDeepEqual(old, value)) return true
    if (!node || node.range[0] === node.range[1]) return false
    if (isMap(node) && !node.flow) return isRecord(value) && this.#patchMap(node, old as typeof value, value)
    if (isSeq(node) && !node.flow) return Array.isArray(value) && this.#patchList(node, old as unknown[], value)
    const inline = printInline(value, node, this.#text)
    if (inline !== undefined) this.edits.push([node.range[0], node.range[1], inline])
    return inline !== undefined
  }

  #patchMap(map: YAMLMap.Parsed, old: Record<string, unknown>, value: Record<string, unknown>): boolean {
    if (Object.keys(value).length === 0 && this.#columnOf(map.range[0]) > 0) return false
    let end = 0
    for (const { key, value: item } of map.items) {
      const name = String(isScalar(key) ? key.value : key)
      const entry = this.#entry(key.range[0], item ?? key, item)
      end = entry.end
      if (!Object.hasOwn(value, name)) this.#remove(entry)
      else if (!this.patch(item, old[name], value[name])) this.#reprint(entry, { [name]: value[name] })
    }
    const added = Object.entries(value).filter(([name]) => !Object.hasOwn(old, name))
    if (added.length > 0) this.#insert(end, map.range[0], Object.fromEntries(added))
    return true
  }

  #patchList(list: YAMLSeq.Parsed, old: readonly unknown[], value: readonly unknown[]): boolean {
    if (value.length === 0) return false
    const entries = list.items.map((item) => this.#entry(this.#text.lastIndexOf('-', item.range[0] - 1), item, item))
    let next = 0
    for (const [index, entry] of entries.entries()) {
      const later = value.findIndex((item, at) => at >= next && isDeepEqual(item, old[index]))
      const isOldItem = old.some((item, at) => at > index && isDeepEqual(item, value[next]))
      if (later >= 0) {
        for (const item of value.slice(next, later)) {
          const lines = this.#lines([item], entry.start, entry.value)
          this.edits.push([entry.start, entry.start, `${lines}\n${this.#indentAt(entry.start)}`])
        }
        next = later + 1
      } else if (next >= value.length || isOldItem) {
        this.#remove(entry)
      } else {
        if (!this.patch(entry.value, old[index], value[next])) this.#reprint(entry, [value[next]])
        next++
      }
    }
    const last = entries[entries.length - 1]
    for (const item of value.slice(next)) this.#insert(last.end, list.range[0], [item], last.value)
    return true
  }

  #entry(start: number, last: ParsedNode, value: ParsedNode | null): Entry {
    let leaf = last
    while ((isMap(leaf) || isSeq(leaf)) && !leaf.flow) {
      const item = leaf.items[leaf.items.length - 1]
      leaf = 'key' in item ? (item.value ?? item.key) : item
    }
    const content = this.#text.slice(0, leaf.range[1]).trimEnd().length
    return { start, value, end: this.#text.indexOf('\n', content) }
  }

  #remove({ start, end }: Entry): void {
    const lineStart = start - this.#columnOf(start)
    // The first key of a map in a list shares its line with the dash.
    if (this.#text.slice(lineStart, start).trim() !== '') this.edits.push([start, end, ''])
    else this.edits.push([lineStart - 1, end, ''])
  }

  #reprint({ start, end, value: old }: Entry, value: object): void {
    const comment = old?.comment && !old.comment.includes('\n') ? ` #${old.comment}` : ''
    const lines = this.#lines(value, start, old).replace(/$/m, () => comment)
    this.edits.push([start, end, lines])
  }

  #insert(at: number, alignedWith: number, value: object, like?: ParsedNode | null): void {
    this.edits.push([at, at, `\n${this.#indentAt(alignedWith)}${this.#lines(value, alignedWith, like)}`])
  }

  #lines(value: object, alignedWith: number, like: ParsedNode | null | undefined): string {
    return printBlock(value, like).replace(/\n(?=.)/g, `\n${this.#indentAt(alignedWith)}`)
  }

  #columnOf(offset: number): number {
    return offset - this.#text.lastIndexOf('\n', offset - 1) - 1
  }

  #indentAt(offset: number): string {
    return ' '.repeat(this.#columnOf(offset))
  }
}

/** `text`, which `map` was parsed from and which opens and ends with a line feed, changed to hold `value`. */
export function patchYaml(text: string, map: ParsedNode, old: unknown, value: unknown): string | undefined {
  const patcher = new Patcher(text)
  if (!patcher.patch(map, old, value)) return undefined
  let patched = ''
  let done = 0
  for (const [start, end, replacement] of patcher.edits.toSorted((one, other) => one[0] - other[0])) {
    patched += text.slice(done, start) + replacement
    done = Math.max(done, end)
  }
  return patched + text.slice(done)
}
