import { formulaImages } from './formula-images.ts'
import { googleDocs } from './google-docs.ts'
import { highlighters } from './highlighters.ts'
import { katex } from './katex.ts'
import { mathJax } from './mathjax.ts'
import { mediaWiki } from './mediawiki.ts'
import { notion } from './notion.ts'
import type { Source } from './source.ts'
import { sphinx } from './sphinx.ts'
import { word } from './word.ts'
import { xmlMath } from './xml-math.ts'

/** The first to read an element has it. */
export const SOURCES: readonly Source[] = [
  xmlMath,
  word,
  googleDocs,
  notion,
  mediaWiki,
  katex,
  sphinx,
  mathJax,
  formulaImages,
  highlighters,
]
