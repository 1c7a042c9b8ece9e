import { type ErrorDetails, TreemarkError } from '@treemark/text'
import { limitError, watchHeap, watchHeapOnRead } from '@treemark/tree'
import type { Element, Root } from 'hast'
import { fromParse5 } from 'hast-util-from-parse5'
import { type DefaultTreeAdapterMap, defaultTreeAdapter, parse, type TreeAdapter } from 'parse5'
import type { Point } from 'unist'
import type { Settings } from './options.ts'

type ParsedElement = DefaultTreeAdapterMap['element'] & { start?: Point }
type Adapter = TreeAdapter<DefaultTreeAdapterMap>

/** `html` and `body` are open around all content. */
const WRAPPERS = 2
/** A browser reopens every unclosed `<b>` in each later block. No honest page has more elements than characters. */
const SPARE_ELEMENTS = 10_000

/**
 * parse5 searches its stack of open elements at each tag, and the libraries after it recurse. So the limits are held
 * while it parses, and deep input is refused before it can take quadratic time.
 */
function guardedAdapter({ limits, file }: Settings, html: string, source?: string): Adapter {
  let depth = -WRAPPERS
  let count = 0
  let last: ErrorDetails = { file }
  return {
    ...defaultTreeAdapter,
    createElement(...parts) {
      if (++count > limits.nodes) throw limitError('nodes', limits, last)
      watchHeap({ file }, last)
      if (count > html.length + SPARE_ELEMENTS) {
        throw new TreemarkError('limit', 'So many tags are left open that each block would reopen hundreds.', last)
      }
      const element = defaultTreeAdapter.createElement(...parts)
      watchHeapOnRead(element, 'attrs', count, { file })
      return element
    },
    // parse5's own makes a new object for every word.
    updateNodeSourceCodeLocation({ sourceCodeLocation }, end) {
      if (sourceCodeLocation) Object.assign(sourceCodeLocation, end)
    },
    onItemPush({ sourceCodeLocation: place }) {
      if (place) last = { file, source, line: place.startLine, column: place.startCol }
      if (++depth > limits.depth) throw limitError('depth', limits, last)
    },
    onItemPop() {
      depth--
    },
  }
}

/** Reads a page, or a fragment as the content of one, the way a browser with scripts off does. */
export function parsePage(html: string, settings: Settings): Root {
  const treeAdapter = guardedAdapter(settings, html, html)
  return fromParse5(parse(html, { treeAdapter, sourceCodeLocationInfo: true, scriptingEnabled: false }), {
    file: html as never,
  }) as Root
}

const BEFORE_BODY = '<!doctype html><body>'

/**
 * Reads HTML that we wrote, as the content of a body. parse5's own way to read a fragment takes quadratic time.
 * `starts` says where each of `elementsOf(body)` starts in the HTML, unless it is implied.
 */
export function parseBody(html: string, settings: Settings): { body: Root; starts: Array<Point | undefined> } {
  const treeAdapter: Adapter = {
    ...guardedAdapter(settings, html),
    // Whole locations would take more memory than the tree.
    setNodeSourceCodeLocation(node, place) {
      if (!place || !defaultTreeAdapter.isElementNode(node)) return
      const start: Point = {
        line: place.startLine,
        column: place.startCol,
        offset: place.startOffset - BEFORE_BODY.length,
      }
      Object.assign(node, { start })
    },
  }
  const page = parse(BEFORE_BODY + html, { treeAdapter, sourceCodeLocationInfo: true, scriptingEnabled: false })
  const body = (page.childNodes[1] as ParsedElement).childNodes[1] as ParsedElement
  const starts: Array<Point | undefined> = []
  const visit = ({ childNodes }: ParsedElement): void => {
    for (const child of childNodes) {
      if (!defaultTreeAdapter.isElementNode(child)) continue
      starts.push((child as ParsedElement).start)
      visit(child)
    }
  }
  visit(body)
  return { body: { type: 'root', children: (fromParse5(body) as Element).children }, starts }
}
