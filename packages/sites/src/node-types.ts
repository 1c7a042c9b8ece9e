// MDX and directives have the shapes that remark's plugins give them.

import type { Attributed, Block } from '@treemark/tree'
import type { Literal, Node as MdastNode, Parent as MdastParent, PhrasingContent } from 'mdast'

/** `name="value"` or `name={expression}` on a JSX element. */
export interface MdxJsxAttribute extends MdastNode {
  type: 'mdxJsxAttribute'
  name: string
  value?: string | (Literal & { type: 'mdxJsxAttributeValueExpression' }) | null | undefined
}

/** `{...props}` */
export interface MdxJsxExpressionAttribute extends Literal {
  type: 'mdxJsxExpressionAttribute'
}

/** An item of a JSX element's `attributes`. */
export type JsxAttribute = MdxJsxAttribute | MdxJsxExpressionAttribute

interface JsxFields extends MdastParent {
  /** Null for a fragment. */
  name: string | null
  /** A list. It has no `id`, `class` or `title`, so code may ask any node for those. */
  attributes: JsxAttribute[] & { id?: undefined; class?: undefined; title?: undefined }
}

/** A JSX element among blocks. */
export interface MdxJsxFlowElement extends JsxFields {
  type: 'mdxJsxFlowElement'
  children: Block[]
}

/** A JSX element in a line. */
export interface MdxJsxTextElement extends JsxFields {
  type: 'mdxJsxTextElement'
  children: PhrasingContent[]
}

/** `:name[label]{attributes}` */
export interface TextDirective extends MdastParent, Attributed {
  type: 'textDirective'
  name: string
  children: PhrasingContent[]
}

/** Obsidian's `[[page#heading|alias]]`, or `![[page]]`. */
export interface WikiLink extends MdastParent, Attributed {
  type: 'obsidianLink'
  /** The page, with its `#heading`. */
  url: string
  embed?: boolean | undefined
  /** Its alias, if it has one. */
  children: PhrasingContent[]
}

/** Obsidian's `==highlight==`. */
export interface Highlight extends MdastParent, Attributed {
  type: 'obsidianHighlight'
  children: PhrasingContent[]
}

/** `:name:` */
export interface Icon extends MdastNode, Attributed {
  type: 'mkdocsIcon'
  name: string
}

/** A node that is all in its `value`. */
export interface SiteLiteral<Type extends string> extends Literal, Attributed {
  type: Type
}

// The keys that remark-mdx and remark-directive declare are left to them, or the two could not be compiled together.
interface SiteBlocks {
  treemarkMdxjsEsm: SiteLiteral<'mdxjsEsm'>
  treemarkMdxFlowExpression: SiteLiteral<'mdxFlowExpression'>
  treemarkMdxJsxFlowElement: MdxJsxFlowElement
  /** Template tags alone on their lines, or a line that the site replaces. The value is as it was typed. */
  templateBlock: SiteLiteral<'templateBlock'>
  /** `{: .class}` on a line of its own, with its braces. */
  attributeList: SiteLiteral<'attributeList'>
  obsidianComment: SiteLiteral<'obsidianComment'>
}

interface SitePhrasing {
  treemarkMdxTextExpression: SiteLiteral<'mdxTextExpression'>
  treemarkMdxJsxTextElement: MdxJsxTextElement
  treemarkTextDirective: TextDirective
  templateTag: SiteLiteral<'templateTag'>
  obsidianLink: WikiLink
  obsidianTag: SiteLiteral<'obsidianTag'>
  obsidianBlockId: SiteLiteral<'obsidianBlockId'>
  obsidianInlineComment: SiteLiteral<'obsidianInlineComment'>
  obsidianHighlight: Highlight
  mkdocsIcon: Icon
  mkdocsKeys: SiteLiteral<'mkdocsKeys'>
}

declare module 'mdast' {
  interface BlockContentMap extends SiteBlocks {}
  interface PhrasingContentMap extends SitePhrasing {}
  interface RootContentMap extends SiteBlocks, SitePhrasing {}
}
