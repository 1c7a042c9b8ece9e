// Front matter that is JSON must stay JSON, since Hugo reads it as nothing else.

import { isRecord } from '@treemark/text'
import { isMap, isNode, isScalar, parseDocument, type YAMLMap } from 'yaml'
import type { Change } from './language.ts'
import { isDeepEqual } from './values.ts'

type Data = Record<string, unknown>

interface Member {
  readonly start: number
  readonly valueStart: number
  readonly end: number
  readonly value: unknown
}

function membersOf({ items }: YAMLMap): Map<string, Member> {
  const members = new Map<string, Member>()
  for (const { key, value } of items) {
    if (!isScalar(key) || !isNode(value) || !key.range || !value.range) continue
    members.set(String(key.value), { start: key.range[0], valueStart: value.range[0], end: value.range[1], value })
  }
  return members
}

function patchObject(text: string, map: YAMLMap, old: Data, data: Data): string {
  const members = membersOf(map)
  const [start, end] = map.range ?? [0, 0]
  const [first, second] = members.values()
  const last = [...members.values()].at(-1)
  if (!last || Object.keys(data).length === 0) return JSON.stringify(data)
  const opening = text.slice(start, first.start)
  const margin = /\n[ \t]*$/.exec(opening)?.[0]
  const step = /\n([ \t]+)/.exec(text)?.[1]
  const print = (value: unknown): string =>
    margin ? JSON.stringify(value, null, step).replaceAll('\n', margin) : JSON.stringify(value)
  const printMember = (key: string): string => {
    const member = members.get(key)
    if (!member) return `${JSON.stringify(key)}: ${print(data[key])}`
    const [was, now] = [old[key], data[key]]
    if (isDeepEqual(was, now)) return text.slice(member.start, member.end)
    const isNested = isMap(member.value) && isRecord(was) && isRecord(now)
    return (
      text.slice(member.start, member.valueStart) + (isNested ? patchObject(text, member.value, was, now) : print(now))
    )
  }
  const keys = [...new Set([...members.keys(), ...Object.keys(data)])].filter((key) => Object.hasOwn(data, key))
  const separator = second ? text.slice(first.end, second.start) : `,${margin ?? ' '}`
  return opening + keys.map(printMember).join(separator) + text.slice(last.end, end)
}

/** The text of a JSON object, with only the members that differ changed. */
export function patchJson(text: string, { old, data }: Change): string | undefined {
  const { contents } = parseDocument(text)
  if (!isMap(contents)) return undefined
  return text.slice(0, contents.range[0]) + patchObject(text, contents, old, data) + text.slice(contents.range[1])
}
