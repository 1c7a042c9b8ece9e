export type {
  Abbreviations,
  CellContent,
  Column,
  ColumnOptions,
  DocumentAbbreviation,
  DocumentFootnote,
  DocumentHeading,
  DocumentLink,
  Footnotes,
  Row,
  RowContent,
  Section,
  SectionTitle,
  TableEditor,
  TocOptions,
} from '@treemark/edit'
export type { Encoding } from '@treemark/text'
export type { Metadata } from '@treemark/tree'
export { Document, parse } from '../document.ts'
export type { Format } from '../formats/index.ts'
export { createLineConverter, type LineConverter, type LineConverterOptions } from '../line-converter.ts'
export type { AsyncOptions } from '../options/table.ts'
export * from './html.ts'
export * from './markdown.ts'
export * from './pod.ts'
export * from './proletext.ts'
export * from './tree.ts'
