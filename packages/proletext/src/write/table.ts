import { type Node, type NodeOf, opensBody, spanOf } from '@treemark/tree'
import { CODE } from '../codes.ts'
import { collapse } from './escape.ts'
import type { Sink } from './flow.ts'
import { drawGrid, type GridCell, type GridRow } from './grid.ts'
import { preformatted } from './preformatted.ts'
import type { Writer } from './writer.ts'

interface CellLink {
  url: string
  text: string
}

/** The bare text of a cell. Preformatted lines hold no links, so those are set aside. */
class CellText implements Sink {
  styles = 0
  value = ''
  private readonly links: CellLink[]
  private link: CellLink | undefined

  constructor(links: CellLink[]) {
    this.links = links
  }

  get inLink(): boolean {
    return this.link !== undefined
  }

  text(value: string): void {
    this.value += collapse(value)
    if (this.link) this.link.text += value
  }

  image(url: string): void {
    this.text(url)
  }

  lineBreak(): void {
    this.value += '\n'
  }

  openLink(url: string): void {
    this.link = { url, text: '' }
    this.links.push(this.link)
  }

  closeLink(): void {
    this.link = undefined
  }
}

function gridCell(writer: Writer, cell: Node, span: number, links: CellLink[]): GridCell {
  const sink = new CellText(links)
  if (cell.type === 'tableCell' && !writer.hasHandler(cell)) writer.inlines(cell, sink)
  else writer.inline(cell, sink)
  const lines = sink.value.split('\n').map((line) => collapse(line).trim())
  return { lines, span }
}

/** A table is a preformatted grid, with its captions around it and its links below. */
export function table(writer: Writer, node: NodeOf<'table'>): void {
  const links: CellLink[] = []
  const rows: GridRow[] = []
  const below: Node[] = []
  writer.under(node, () => {
    for (const row of node.children) {
      if (row.type !== 'tableRow') {
        if (rows.length === 0) writer.block(row)
        else below.push(row)
        continue
      }
      const { children } = writer.handledRow(row)
      const cells = writer.under(row, () => children.map((cell) => gridCell(writer, cell, spanOf(cell), links)))
      rows.push({ cells, isRuled: rows.length > 0 && opensBody(node, row, rows.length) })
    }
    preformatted(writer.page, drawGrid(rows, node.align ?? [], writer.width - writer.page.margin).join('\n'))
    for (const caption of below) writer.block(caption)
  })
  if (links.length > 0) listLinks(writer, links)
}

function listLinks(writer: Writer, links: CellLink[]): void {
  const flow = writer.flow(CODE.paragraph)
  for (const [index, { url, text }] of links.entries()) {
    if (index > 0) flow.lineBreak()
    flow.openLink(url)
    flow.text(text)
    flow.closeLink()
  }
  flow.end()
}
