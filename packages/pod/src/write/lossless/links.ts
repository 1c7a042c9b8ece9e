import { isUnchanged } from '@treemark/patch'
import { oneLine } from '@treemark/text'
import type { Link } from 'mdast'
import { soleText } from '../../conventions.ts'
import type { Hint } from '../../hints/kinds.ts'
import { splitAt, URL } from '../../read/links.ts'
import { escapeUrl } from '../escape.ts'
import { targetOf } from '../links.ts'
import { codeOf, insideOf, isMarked, patchPhrasing, withinCode } from './phrasing.ts'
import type { Place } from './place.ts'
import type { LosslessWriter } from './writer.ts'

/** An `L<>` with its brackets, and with its text or its target as it was typed if only the other has changed. */
export function patchLink(writer: LosslessWriter, node: Link, old: Place): string | undefined {
  const { run } = writer
  const { source } = old
  const was = old.twinOf(node)
  const code = codeOf(old)
  const mayHaveHint = isMarked(old) && (node.url.startsWith('#') || node.children.length === 0)
  if (code?.letter !== 'L' || run.inLink || node.title || node.attributes || mayHaveHint) return undefined
  const inside = insideOf(code)
  const [label] = splitAt(source, code.pieces, '|') ?? []
  const bar = label ? (label.at(-1)?.end ?? inside.start) : inside.start - 1
  const typed = source.slice(bar + 1, inside.end)
  const target = node.url === was.url ? { pod: typed, inferred: undefined } : newTarget(writer, node, was.url, typed)
  if (!target) return undefined

  const showsTarget =
    !label?.length &&
    (target.inferred === undefined
      ? isUnchanged({ ...node, title: was.title }, was)
      : oneLine(soleText(node) ?? '') === target.inferred)
  let text = ''
  if (!showsTarget) {
    run.inLink = true
    text = withinCode(writer, code, () =>
      label?.length
        ? patchPhrasing(writer, node, old, { start: inside.start, end: bar })
        : patchPhrasing(writer, node, undefined),
    )
    run.inLink = false
    if (text === '') return undefined
  }
  run.link(text || target.pod, undefined)
  const separator = text || (label && label.length === 0) ? '|' : ''
  return source.slice(old.start, inside.start) + text + separator + target.pod + source.slice(inside.end, old.end)
}

function newTarget(writer: LosslessWriter, node: Link, was: string, typed: string): ReturnType<typeof targetOf> {
  const { url } = node
  // A URL that was typed in full stays one, even if it leads to a page of POD.
  if (URL.test(typed) && URL.test(url)) {
    const escaped = escapeUrl(url)
    return { pod: typed.includes('E<sol>') ? escaped.replaceAll('/', 'E<sol>') : escaped, inferred: url }
  }
  const hint: Hint = { name: 'link' }
  const target = targetOf(writer, node, url, hint)
  if (!target || hint.target || hint.anchor) return undefined
  const [slash, oldSlash] = [target.pod.indexOf('/'), typed.indexOf('/')]
  if (slash < 0 || oldSlash < 0 || URL.test(target.pod)) return target
  const [section, oldSection] = [target.pod.slice(slash + 1), typed.slice(oldSlash + 1)]
  // A URL does not tell a hyphen from a space, so a section that stays is copied.
  const isSame = url.split('#')[1] === was.split('#')[1]
  const isQuoted = oldSection.startsWith('"') && !section.startsWith('"')
  return {
    ...target,
    pod: target.pod.slice(0, slash + 1) + (isSame ? oldSection : isQuoted ? `"${section}"` : section),
  }
}
