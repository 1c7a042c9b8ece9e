import type { Attributes } from '@treemark/tree'
import type { Settings } from '../options.ts'

/** Browsers pass over control characters and take a backslash for a slash. */
const EXTERNAL = /^[\0- ]*(?:https?:|[/\\]{2})/i

export const marksExternalLinks = ({ externalLinkTarget, externalLinkRel }: Settings): boolean =>
  externalLinkTarget !== '' || externalLinkRel !== ''

/** The `target` and `rel` that a link to this URL gets. */
export function externalAttributes(url: string, settings: Settings): Attributes {
  if (!marksExternalLinks(settings) || !EXTERNAL.test(url.replace(/[\t\n\r]/g, ''))) return {}
  const { externalLinkTarget: target, externalLinkRel: rel } = settings
  return { ...(target && { target }), ...(rel && { rel }) }
}
