// The option `onto`. The tree is written and read again, so that it has just the nodes that the old text could have.
import { mergeOnto, type RoundTrip } from '@treemark/patch'
import { type Message, mapBlocks, type Node, withinStack } from '@treemark/tree'
import type { Root } from 'mdast'
import { resolveOptions } from '../options/resolve.ts'
import type { Options } from '../options/table.ts'

export interface Codec {
  read(text: string, options?: Options): Root
  write(tree: Node, options?: Options): string
}

export interface Patchable extends Codec {
  /** Writes a tree whose positions count in `source`, and copies from that all that it can. */
  patch(tree: Root, source: string, options?: Options): string
}

/** `origin` is the format that the tree was read from, if that may be unable to say some of what the old text does. */
export function writeOnto(tree: Node, { onto = '', ...given }: Options, target: Patchable, origin?: Codec): string {
  const text = target.write(tree, given)
  if (onto === '' || onto === text) return text
  // These have had their turn, or speak of the tree's own source.
  const { handlers, name, source, within, onNode, yamlMetadata, onMessage, preserve, ...quiet } = given
  const trip: RoundTrip | undefined =
    origin && ((part) => target.read(target.write(origin.read(origin.write(part, quiet), quiet), quiet), quiet))
  const [fresh, old] = [text, onto].map((each) => target.read(each, quiet))
  const merged = withinStack(resolveOptions(quiet).limits, () => mergeOnto(fresh, old, trip))
  // A line of the old text would be taken for one of the source.
  const unplaced = (message: Message): void => onMessage?.({ ...message, line: undefined, column: undefined })
  return target.patch(merged, onto, { ...quiet, onMessage: unplaced })
}

/** Markdown as most of it is written: with no more than GitHub shows. */
export function usualMarkdown({ read, write }: Codec): Codec {
  const usual = ({ limits }: Options = {}): Options => ({ mode: 'github', exactText: false, limits })
  return { read: (text, options) => read(text, usual(options)), write: (tree, options) => write(tree, usual(options)) }
}

/** POD as people write it: with no hints, no languages for its code, and no comments in HTML. */
export function usualPod({ read, write }: Codec): Codec {
  // A link within the page would be lost from a part of it, where its heading is not.
  const AWAY = 'within:'
  const going = (node: Node): Node | Node[] => {
    if (node.type === 'link' && node.url.startsWith('#')) return { ...node, url: AWAY + node.url }
    if (node.type === 'html' && /^\s*<!--(?:(?!-->)[\s\S])*-->\s*$/.test(node.value)) return []
    return node.type === 'code' ? { ...node, lang: null } : node
  }
  const coming = (node: Node): Node =>
    node.type === 'link' && node.url.startsWith(`${AWAY}#`) ? { ...node, url: node.url.slice(AWAY.length) } : node
  return {
    read: (text, options) => mapBlocks(read(text, options), coming),
    write: (tree, options) => write(tree.type === 'root' ? mapBlocks(tree, going) : tree, { ...options, hints: false }),
  }
}
