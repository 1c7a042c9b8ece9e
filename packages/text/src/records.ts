export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** `Object.keys`, for an object that is known to have no others. */
export const keysOf = <Table extends object>(table: Table): Array<keyof Table & string> =>
  Object.keys(table) as Array<keyof Table & string>

export function isJsonObject(text: string): boolean {
  try {
    return text.trimStart().startsWith('{') && isRecord(JSON.parse(text))
  } catch {
    return false
  }
}
