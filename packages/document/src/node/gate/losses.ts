// What a draft would destroy, by the content of the text that it replaces.
import { basename, extname } from 'node:path'
import { placeAt, TreemarkError } from '@treemark/text'
import { originOf, parse } from '../../document.ts'
import { formatOfName } from '../../formats/index.ts'
import type { Draft } from '../draft.ts'
import { lostMarkup } from './html.ts'
import { isProgram, lostCode } from './perl.ts'

function checkCode(draft: Draft, old: string, file: string, what: string, advice: string): void {
  const lost = lostCode(old, draft.text)
  if (!lost) return
  const reason = `Writing this file would lose ${what}. ${advice}`
  throw new TreemarkError('file', reason, { file, line: lost.line, column: 1, source: old })
}

/** A page is held against its own rewriting, so that what an edit takes out is no loss. */
function checkMarkup({ document, options }: Draft, old: string, file: string): void {
  const quiet = { onMessage: undefined }
  const rewritten = parse(old, { ...originOf(document).options, ...quiet }).toHtml({ ...options, ...quiet })
  const lost = lostMarkup(old, rewritten)
  if (!lost) return
  const reason = 'Writing this page back would lose markup that is not read, such as this. Write to another file.'
  throw new TreemarkError('file', reason, { file, ...placeAt(old, lost.start), source: old })
}

/** For a draft that takes the place of a file that it was not made from. */
export function checkOverwriting(draft: Draft, old: string, file: string): void {
  if (!isProgram(old, file)) return
  const other = draft.format === 'pod' ? `, such as ${basename(file, extname(file))}.pod` : ''
  const update =
    draft.format === 'pod' && !draft.madeFrom ? ' To change only its POD, use --update or the option onto.' : ''
  checkCode(draft, old, file, 'its Perl code', `Write to another file${other}, or delete this one first.${update}`)
}

/** For a draft that takes the place of its own source. */
export function checkRewriting(draft: Draft, file: string): void {
  const { document, format, encoding } = draft
  const { source = '', original } = originOf(document)
  if (format !== document.format) {
    const reason = `This would replace the input with its conversion from ${document.format} to ${format}.`
    throw new TreemarkError('file', `${reason} Write to another file.`, { file })
  }
  if (original?.hasStrays && encoding.name !== original.encoding.name) {
    const reason = `Another encoding would lose the bytes that are not valid ${original.encoding.name}.`
    throw new TreemarkError('encoding', `${reason} Mend them first, or write to another file.`, { file })
  }
  if (draft.text === source) return
  if (format === 'pod') {
    const what = isProgram(source, file) ? 'its Perl code' : 'the text outside its POD'
    checkCode(draft, source, file, what, 'Edit it in place, as treemark edit does, or write to another file.')
  } else if (format === 'html') {
    checkMarkup(draft, source, file)
  } else if (formatOfName(file) !== format && isProgram(source, file)) {
    const advice = `It was read as ${format}. The option format (--from pod) reads its POD alone.`
    checkCode(draft, source, file, 'its Perl code', advice)
  }
}
