export { type Content, Element, type Replaced, type Replacement, type Selected } from '@treemark/edit'
export type { FormattingCode, ResolvedLink } from '@treemark/markdown'
export type {
  Highlight,
  Icon,
  JsxAttribute,
  MdxJsxAttribute,
  MdxJsxExpressionAttribute,
  MdxJsxFlowElement,
  MdxJsxTextElement,
  TextDirective,
  WikiLink,
} from '@treemark/sites'
export { TreemarkError } from '@treemark/text'
export type {
  Abbreviation,
  AbbreviationDefinition,
  Aside,
  AsyncHandler,
  AsyncHandlers,
  Attributes,
  Block,
  BlockInput,
  ContainerDirective,
  DefinitionDescription,
  DefinitionList,
  DefinitionTerm,
  DisplayMath,
  DocumentSettings,
  Field,
  FoldHandler,
  FoldHandlers,
  Footnote,
  Handler,
  Handlers,
  HtmlContainer,
  InlineContent,
  InlineMath,
  Insert,
  LeafDirective,
  Limits,
  LoweringContext,
  Media,
  Message,
  Node,
  NodeLink,
  NodeOf,
  NodeSchema,
  NodeType,
  Parent,
  PodRegion,
  RenderContext,
  Slot,
  Span,
  Subscript,
  Superscript,
  TableCaption,
  Toml,
  Underline,
  WalkAction,
} from '@treemark/tree'
export { build, defineNode, NODE_TYPES, textOf, walk } from '@treemark/tree'
export type { Root } from 'mdast'
export { fold } from '../formats/fold.ts'
export { render } from '../formats/render.ts'
export type { Mode } from '../options/modes.ts'
export type { Options } from '../options/table.ts'
