import type {
  BlockContent,
  DefinitionContent,
  Literal,
  Node as MdastNode,
  Parent as MdastParent,
  Nodes,
  Parents,
  PhrasingContent,
} from 'mdast'

export type Node = Nodes
export type Parent = Parents
export type NodeType = Node['type']
export type NodeOf<Type extends NodeType> = Extract<Node, { type: Type }>
export type Block = BlockContent | DefinitionContent
export type Attributes = Record<string, string>

/** `*[HTML]: Hypertext Markup Language` */
export interface AbbreviationDefinition extends MdastNode {
  type: 'abbreviationDefinition'
  label: string
  title: string
}

/** A use of an abbreviation in running text. */
export interface Abbreviation extends MdastParent {
  type: 'abbreviation'
  title: string
  children: PhrasingContent[]
}

export interface DefinitionList extends MdastParent {
  type: 'definitionList'
  children: Array<DefinitionTerm | DefinitionDescription>
}

export interface DefinitionTerm extends MdastParent {
  type: 'definitionTerm'
  children: PhrasingContent[]
}

export interface DefinitionDescription extends MdastParent {
  type: 'definitionDescription'
  /** Whether blank lines set its blocks off, so that paragraphs are shown as paragraphs. */
  spread?: boolean | null | undefined
  children: Block[]
}

/** A note written where it is used: `^[text]`. */
export interface Footnote extends MdastParent {
  type: 'footnote'
  identifier?: string | null | undefined
  children: PhrasingContent[]
}

export interface Insert extends MdastParent {
  type: 'insert'
  children: PhrasingContent[]
}

export interface Underline extends MdastParent {
  type: 'underline'
  children: PhrasingContent[]
}

export interface Subscript extends MdastParent {
  type: 'subscript'
  children: PhrasingContent[]
}

export interface Superscript extends MdastParent {
  type: 'superscript'
  children: PhrasingContent[]
}

/** Text that carries attributes. The attribute `i` is an index entry, and such a span may be empty. */
export interface Span extends MdastParent {
  type: 'span'
  /** The HTML tag, where it is not `span`. */
  tag?: string | undefined
  /** POD's `F<>`, `S<>`, and `C<>` with other codes inside. */
  role?: 'file' | 'nonBreaking' | 'code' | undefined
  children: PhrasingContent[]
}

/** Stands first in its table if it was written above it, and last if below. */
export interface TableCaption extends MdastParent {
  type: 'tableCaption'
  children: PhrasingContent[]
}

export interface DisplayMath extends Literal, Included {
  type: 'math'
  meta?: string | null | undefined
}

export interface InlineMath extends Literal {
  type: 'inlineMath'
}

/** `::: name`, and Markua's quizzes and exercises. A `[label]` is a first paragraph with `data.directiveLabel`. */
export interface ContainerDirective extends MdastParent {
  type: 'containerDirective'
  name: string
  children: Block[]
}

/** A Markua directive, such as `{pagebreak}`. */
export interface LeafDirective extends MdastParent {
  type: 'leafDirective'
  name: string
  children: PhrasingContent[]
}

/** HTML with `markdown="1"` inside: `html` nodes for the tags, and the blocks that stand between them. */
export interface HtmlContainer extends MdastParent {
  type: 'htmlContainer'
  children: Block[]
}

/** A Markua aside or blurb. A blurb's kind, such as `warning`, is its class. */
export interface Aside extends MdastParent {
  type: 'aside'
  kind: 'aside' | 'blurb'
  children: Block[]
}

/** Audio, video or an embedded page. */
export interface Media extends MdastNode {
  type: 'media'
  kind: 'audio' | 'video' | 'iframe'
  url: string
  title?: string | null | undefined
  alt?: string | null | undefined
}

/** Markua's document settings: the text from `{` to `}`. */
export interface DocumentSettings extends Literal {
  type: 'documentSettings'
}

/** Front matter between lines of `+++`. */
export interface Toml extends Literal {
  type: 'toml'
}

/** A POD region that is meant for another formatter. */
export interface PodRegion extends Literal {
  type: 'podRegion'
  format: string
}

/** A block that can be a Markua figure. */
export interface Included {
  title?: string | null | undefined
  /** The path of the file that the content came from. */
  resource?: string | undefined
}

interface OurBlocks {
  abbreviationDefinition: AbbreviationDefinition
  aside: Aside
  containerDirective: ContainerDirective
  definitionList: DefinitionList
  documentSettings: DocumentSettings
  htmlContainer: HtmlContainer
  leafDirective: LeafDirective
  math: DisplayMath
  media: Media
  podRegion: PodRegion
}

interface OurPhrasing {
  abbreviation: Abbreviation
  footnote: Footnote
  inlineMath: InlineMath
  insert: Insert
  span: Span
  subscript: Subscript
  superscript: Superscript
  underline: Underline
}

declare module 'mdast' {
  interface BlockContentMap extends OurBlocks {}
  interface PhrasingContentMap extends OurPhrasing {}
  interface FrontmatterContentMap {
    toml: Toml
  }
  interface TableContentMap {
    tableCaption: TableCaption
  }
  interface RootContentMap extends OurBlocks, OurPhrasing {
    definitionDescription: DefinitionDescription
    definitionTerm: DefinitionTerm
    tableCaption: TableCaption
    toml: Toml
  }

  interface Node {
    attributes?: Attributes | undefined
  }
  interface Root {
    /** The dialect that a converted document was first written in, where its file says so. */
    mode?: string | undefined
  }
  interface Paragraph {
    /** A task box outside a list. */
    checked?: boolean | null | undefined
    /** Running text straight inside an HTML element, which gets no `<p>`. */
    naked?: boolean | undefined
  }
  interface ParagraphData {
    directiveLabel?: boolean | null | undefined
  }
  interface Code extends Included {}
  interface Table extends Included {
    /** How many rows are the head. One, unless it says otherwise. */
    headerRows?: number | undefined
  }
  interface TableRow {
    startsBody?: boolean | undefined
  }
  interface TableCell {
    colspan?: number | undefined
  }
  interface Link {
    /** The label that `resolveLinkRef` turned into this link. */
    label?: string | undefined
    /** HTML from `resolveLinkRef`, shown in place of the link's text. */
    content?: string | undefined
  }
}
