/** A part of a URL with its `%C3%B6` resolved. One that is not well formed stays as it is. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
