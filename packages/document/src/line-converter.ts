import { TreemarkError } from '@treemark/text'
import { type Block, build, checkSize, checkText, Ids, type NodeOf, report, textOf, walk } from '@treemark/tree'
import { parsePage } from '#lazy/html-reader'
import { proleTextReader, showCodes } from '#lazy/proletext'
import { fromHtml, toHtml } from './formats/html.ts'
import { toProleText } from './formats/proletext.ts'
import { resolveOptions } from './options/resolve.ts'
import type { Options, Settings } from './options/table.ts'

/** The direction of a line converter, with any other options. */
export type LineConverterOptions = Options & {
  /** Show what the reader sees instead of converting: each line's code, or the HTML parser's tree. */
  debug?: boolean | undefined
} & ({ from: 'proletext'; to: 'html' } | { from: 'html'; to: 'proletext' })

/** Takes a document a line at a time, and gives its output as that becomes ready. */
export interface LineConverter {
  /** Takes a line, with or without its line end, or several whole lines. Returns the output that is ready. */
  proline(line: string): string
  /** Returns the rest of the output. The converter takes no more after this. */
  done(): string
}

/** A block that runs on past either of these is written in parts, so that memory stays flat. */
const LARGEST_BLOCK = { characters: 2 ** 19, nodes: 10_000 }
const CONTENT = '<!-- content -->'

/** Converts between ProleText and HTML a line at a time. */
export function createLineConverter(options: LineConverterOptions): LineConverter {
  const { from, to, debug, ...rest } = options ?? {}
  const settings = resolveOptions(rest)
  if (!((from === 'proletext' && to === 'html') || (from === 'html' && to === 'proletext'))) {
    const reason = `A line converter goes from "proletext" to "html" or back, not from "${from}" to "${to}".`
    throw new TreemarkError('option', reason)
  }
  let converter: LineConverter | undefined
  if (from === 'html') converter = htmlConverter(rest, settings, debug)
  else converter = debug ? { proline: showCodes, done: () => '' } : proleTextConverter(rest, settings)

  const open = (): LineConverter => {
    if (converter) return converter
    throw new TreemarkError('input', 'This converter is done. Make a new one for the next document.')
  }
  return {
    proline(line) {
      checkText(line, settings)
      return open().proline(line)
    },
    done() {
      const last = open()
      converter = undefined
      return last.done()
    },
  }
}

function proleTextConverter(options: Options, settings: Settings): LineConverter {
  const reader = proleTextReader(settings)
  const inPage = { ...options, standalone: false, headingIds: false, alerts: settings.alerts }
  // Each block is written by itself, and its ids must differ from those of the blocks before.
  const ids = settings.headingIds ? new Ids(build.root()) : undefined
  let held = 0
  let pageEnd = settings.standalone ? undefined : ''

  function write(blocks: Block[]): string {
    const root = build.root(blocks)
    if (ids) {
      walk(root, (node) => {
        const id = node.type === 'heading' && ids.generate(textOf(node))
        if (id) node.attributes = { id, ...node.attributes }
      })
    }
    const html = toHtml(root, inPage)
    if (pageEnd !== undefined) return html
    const [start, end] = pageRound(reader.frontMatter, blocks, settings.file)
    pageEnd = end
    return start + html
  }

  return {
    proline(line) {
      if (held > LARGEST_BLOCK.characters || reader.size > LARGEST_BLOCK.nodes) reader.cut()
      reader.read(line)
      const blocks = reader.take()
      held = blocks.length > 0 ? 0 : held + line.length + 1
      return blocks.length > 0 ? write(blocks) : ''
    },
    done() {
      reader.finish()
      if (reader.frontMatter && !settings.standalone) {
        report(settings, 'dropped', 'The title is left out of an HTML fragment.', reader.frontMatter)
      }
      return write(reader.take()) + pageEnd
    },
  }
}

/** The page before and after its content. Its title comes from what has been read so far. */
function pageRound(frontMatter: NodeOf<'yaml'> | undefined, blocks: Block[], file: string | undefined): string[] {
  const titles = [frontMatter, blocks.find(({ type }) => type === 'heading')].flatMap((node) => node ?? [])
  const handlers = { root: (): string => CONTENT }
  return toHtml({ type: 'root', children: titles }, { standalone: true, handlers, file }).split(`${CONTENT}\n`)
}

// A later tag can change the meaning of all that came before it, so HTML is converted when it is whole.
function htmlConverter(options: Options, settings: Settings, debug: boolean | undefined): LineConverter {
  let html = ''
  return {
    proline(line) {
      html += /[\r\n]/.test(line.at(-1) ?? '') ? line : `${line}\n`
      checkSize(html.length, settings)
      return ''
    },
    done: () => (debug ? outline(parsePage(html, settings), '') : toProleText(fromHtml(html, options), options)),
  }
}

type HtmlNode = ReturnType<typeof parsePage> | ReturnType<typeof parsePage>['children'][number]

function outline(node: HtmlNode, indent: string): string {
  if (node.type === 'doctype') return '<!doctype>\n'
  if (node.type === 'comment') return `${indent}<!-- ${JSON.stringify(node.value)} -->\n`
  if ('value' in node) return node.value.trim() && `${indent}${JSON.stringify(node.value)}\n`
  if (node.type === 'root') return node.children.map((child) => outline(child, '')).join('')
  const attributes = Object.entries(node.properties).map(([name, value]) => ` ${name}=${JSON.stringify(value)}`)
  const content = node.children.map((child) => outline(child, `${indent}  `))
  return `${indent}<${node.tagName}${attributes.join('')}>\n${content.join('')}`
}
