export * from './admonitions.ts'
export * from './attributes.ts'
export * from './build.ts'
export * from './dollars.ts'
export * from './extension.ts'
export * from './fold.ts'
export * from './front-matter.ts'
export * from './front-matter-data.ts'
export * from './glossary.ts'
export * from './grid.ts'
export * from './handler-call.ts'
export * from './heap.ts'
export * from './ids.ts'
export * from './limits.ts'
export * from './lists.ts'
export * from './lowering.ts'
export * from './math-data.ts'
export type { MessageCode } from './message-codes.ts'
export * from './messages.ts'
export * from './nodes.ts'
export * from './notes.ts'
export * from './old-yaml.ts'
export * from './options/common.ts'
export * from './options/spec.ts'
export { pluginFileFor, reportPluginMessages } from './plugin-file.ts'
export * from './positions.ts'
export * from './provenance.ts'
export * from './raw-headings.ts'
export * from './references.ts'
export * from './render.ts'
export * from './schema.ts'
export {
  type Callout,
  calloutKind,
  calloutTitle,
  type Figure,
  figureTitle,
  isFigure,
  isForTools,
  isHtmlRegion,
  isOneWord,
  leadWith,
  lowerFigure,
  STANDARD_LOWERINGS,
  unreadResource,
  withCaptions,
} from './standard-lowerings.ts'
export { headingDepth, isHeadingDepth, STYLE_TAGS } from './standard-nodes.ts'
export * from './survey.ts'
export * from './text.ts'
export * from './title.ts'
export * from './walk.ts'
