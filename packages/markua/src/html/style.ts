export const STYLE = `pre [data-line]::before { content: attr(data-line); display: inline-block; min-width: 3ch; margin-right: 2ch; text-align: right; color: var(--faint) }
pre ins { font-weight: bold; text-decoration: none }
.blurb.center { border: 0; background: none }
.blurb.center, h1.part { text-align: center }
img[data-float=left] { float: left; margin-right: 1em }
img[data-float=right] { float: right; margin-left: 1em }
.toc ul, .index ul { padding-left: 0; list-style: none }
.toc [data-depth="2"], .index ul ul { margin-left: 1.5em }
.toc [data-depth="3"] { margin-left: 3em }
.pagebreak { break-after: page }
`
