// Lines that a site replaces with something else: a file, a table of contents, the documentation of a function.
import { CUT_OFF, endOfNext, NO_MATCH, type Scanner } from '../scan/lines.ts'
import { type Opening, type SiteExtension, scannerOf, wholeLines } from '../scan/syntax.ts'
import { TEMPLATE_PRINTERS } from './language.ts'

const macro = (name: string, opening: Opening, scanner: Scanner): SiteExtension => ({
  name,
  block: [wholeLines('templateBlock', opening, scanner, (value) => ({ type: 'templateBlock', value }))],
  print: TEMPLATE_PRINTERS,
})

const SCISSORS = /^-+8<-+[ \t]*$/gm

/** `--8<-- "file"`, or a list of files between two such lines. */
export const snippets = macro('snippets', ['-', /-+8</y], (text) => {
  const [opening, file] = /^-+8<-+(?:[ \t]+(\S.*)|[ \t]*$)/m.exec(text.split(/[\r\n]/, 1)[0]) ?? []
  if (opening === undefined) return NO_MATCH
  return file
    ? opening.length
    : endOfNext(
        SCISSORS,
        text.replace(/^[ \t]+(?=-)/gm, (indent) => '-'.repeat(indent.length)),
        opening.length,
      )
})

/** mkdocstrings' `::: name`, with the options that are indented below it. */
export const autodoc = macro('mkdocstrings', [':', /:::/y], (text, isWhole) => {
  const found = /^::: ?[\w./-]+[ \t]*(?:\r?\n(?: {4}|\t).*)*(?=\r?\n|$)/.exec(text)
  if (!found) return NO_MATCH
  return found[0].length === text.length && !isWhole ? CUT_OFF : found[0].length
})

export const codeImports = macro('code imports', ['<', /<<< /y], scannerOf(/^<<< .*\S/))

export const tocMarker = macro('table of contents', ['[', /\[\[?toc/iy], scannerOf(/^\[\[toc\]\]|^\[TOC\]/i))
