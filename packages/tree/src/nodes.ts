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

/** Any node: one of mdast's, or of the types that treemark adds. */
export type Node = Nodes
/** Any node that has `children`. */
export type Parent = Parents
/** The `type` of any node. */
export type NodeType = Node['type']
/** The node of one type: `NodeOf<'link'>` is `Link`. */
export type NodeOf<Type extends NodeType> = Extract<Node, { type: Type }>
/** A node that can stand in the root, a block quote or a list item. */
export type Block = BlockContent | DefinitionContent
/** A node's `{#id .class key=value}`, by name. */
export type Attributes = Record<string, string>

export interface Attributed {
  /** From `{#id .class key=value}`. */
  attributes?: Attributes | undefined
}

/** `*[HTML]: Hypertext Markup Language` */
export interface AbbreviationDefinition extends MdastNode, Attributed {
  type: 'abbreviationDefinition'
  label: string
  title: string
}

/** A use of an abbreviation in running text. */
export interface Abbreviation extends MdastParent, Attributed {
  type: 'abbreviation'
  title: string
  children: PhrasingContent[]
}

/** Terms, each followed by its descriptions. */
export interface DefinitionList extends MdastParent, Attributed {
  type: 'definitionList'
  children: Array<DefinitionTerm | DefinitionDescription>
}

/** A term of a definition list. */
export interface DefinitionTerm extends MdastParent, Attributed {
  type: 'definitionTerm'
  children: PhrasingContent[]
}

/** What a term of a definition list means. */
export interface DefinitionDescription extends MdastParent, Attributed {
  type: 'definitionDescription'
  /** Whether blank lines set its blocks off, so that paragraphs are shown as paragraphs. */
  spread?: boolean | null | undefined
  children: Block[]
}

/** A note written where it is used: `^[text]`. */
export interface Footnote extends MdastParent, Attributed {
  type: 'footnote'
  identifier?: string | null | undefined
  children: PhrasingContent[]
}

/** `++inserted text++` */
export interface Insert extends MdastParent, Attributed {
  type: 'insert'
  children: PhrasingContent[]
}

/** Underlined text, such as HTML's `<u>`. */
export interface Underline extends MdastParent, Attributed {
  type: 'underline'
  children: PhrasingContent[]
}

/** The 2 of `H~2~O`. */
export interface Subscript extends MdastParent, Attributed {
  type: 'subscript'
  children: PhrasingContent[]
}

/** The 2 of `x^2^`. */
export interface Superscript extends MdastParent, Attributed {
  type: 'superscript'
  children: PhrasingContent[]
}

/** Text that carries attributes. The attribute `i` is an index entry, and such a span may be empty. */
export interface Span extends MdastParent, Attributed {
  type: 'span'
  /** The HTML tag, where it is not `span`. */
  tag?: string | undefined
  /** POD's `F<>`, `S<>`, and `C<>` with other codes inside. */
  role?: 'file' | 'nonBreaking' | 'code' | undefined
  children: PhrasingContent[]
}

/** A caption. It stands first in its table if it was written above it, and last if below. */
export interface TableCaption extends MdastParent, Attributed {
  type: 'tableCaption'
  children: PhrasingContent[]
}

/** A block of math, as in remark-math. */
export interface DisplayMath extends Literal, Attributed, Included {
  type: 'math'
  meta?: string | null | undefined
}

/** Math in a line, as in remark-math. */
export interface InlineMath extends Literal, Attributed {
  type: 'inlineMath'
}

/** `::: name`, and Markua's quizzes and exercises. A `[label]` is a first paragraph with `data.directiveLabel`. */
export interface ContainerDirective extends MdastParent, Attributed {
  type: 'containerDirective'
  name: string
  children: Block[]
}

/** A Markua directive, such as `{pagebreak}`. */
export interface LeafDirective extends MdastParent, Attributed {
  type: 'leafDirective'
  name: string
  children: PhrasingContent[]
}

/** HTML with `markdown="1"` inside: `html` nodes for the tags, and the blocks that stand between them. */
export interface HtmlContainer extends MdastParent, Attributed {
  type: 'htmlContainer'
  children: Block[]
}

/** A Markua aside or blurb. A blurb's kind, such as `warning`, is its class. */
export interface Aside extends MdastParent, Attributed {
  type: 'aside'
  kind: 'aside' | 'blurb'
  children: Block[]
}

/** Audio, video or an embedded page. */
export interface Media extends MdastNode, Attributed {
  type: 'media'
  kind: 'audio' | 'video' | 'iframe'
  url: string
  title?: string | null | undefined
  alt?: string | null | undefined
}

/** Markua's document settings: the text from `{` to `}`. */
export interface DocumentSettings extends Literal, Attributed {
  type: 'documentSettings'
}

/** Front matter between lines of `+++`. */
export interface Toml extends Literal, Attributed {
  type: 'toml'
}

/** A POD region that is meant for another formatter. */
export interface PodRegion extends Literal, Attributed {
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
  // remark-directive claims the keys of these types, and lets an attribute be null. Under other keys both can be loaded.
  treemarkContainerDirective: ContainerDirective
  treemarkLeafDirective: LeafDirective
  abbreviationDefinition: AbbreviationDefinition
  aside: Aside
  definitionList: DefinitionList
  documentSettings: DocumentSettings
  htmlContainer: HtmlContainer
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

/** The types that every writer knows. A dialect or a program may add others to `NodeType`. */
export type StandardType =
  | OurBlocks[keyof OurBlocks]['type']
  | keyof OurPhrasing
  | 'root'
  | 'blockquote'
  | 'break'
  | 'code'
  | 'definition'
  | 'delete'
  | 'emphasis'
  | 'footnoteDefinition'
  | 'footnoteReference'
  | 'heading'
  | 'html'
  | 'image'
  | 'imageReference'
  | 'inlineCode'
  | 'link'
  | 'linkReference'
  | 'list'
  | 'listItem'
  | 'paragraph'
  | 'strong'
  | 'table'
  | 'tableCell'
  | 'tableRow'
  | 'text'
  | 'thematicBreak'
  | 'yaml'
  | 'toml'
  | 'definitionDescription'
  | 'definitionTerm'
  | 'tableCaption'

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

  // Not on `Node` itself, since directives and JSX keep the `attributes` that remark's plugins give them.
  interface Blockquote extends Attributed {}
  interface Break extends Attributed {}
  interface Code extends Attributed {}
  interface Definition extends Attributed {}
  interface Delete extends Attributed {}
  interface Emphasis extends Attributed {}
  interface FootnoteDefinition extends Attributed {}
  interface FootnoteReference extends Attributed {}
  interface Heading extends Attributed {}
  interface Html extends Attributed {}
  interface Image extends Attributed {}
  interface ImageReference extends Attributed {}
  interface InlineCode extends Attributed {}
  interface Link extends Attributed {}
  interface LinkReference extends Attributed {}
  interface List extends Attributed {}
  interface ListItem extends Attributed {}
  interface Paragraph extends Attributed {}
  interface Root extends Attributed {}
  interface Strong extends Attributed {}
  interface Table extends Attributed {}
  interface TableCell extends Attributed {}
  interface TableRow extends Attributed {}
  interface Text extends Attributed {}
  interface ThematicBreak extends Attributed {}
  interface Yaml extends Attributed {}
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
  interface Data {
    /** On a block that was read from POD: the `=begin :name` regions around it, the outermost first. */
    podRegions?: string[] | undefined
    /** On a link that was read from POD: what its `L<>` named, where the URL does not tell. */
    podTarget?: { page: string; section?: string | undefined } | undefined
    /** On HTML that was read from POD: other formatters are not to show its words. */
    isForBrowsers?: boolean | undefined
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
