/** Lays out the tables of `cssGrid`. Each level is a subgrid, so that a short row does not shift the next. */
export const GRID_STYLE = `
.grid-table { display: grid; grid-template-columns: repeat(var(--columns), auto); width: fit-content; max-width: 100%; margin: 1em 0; overflow-x: auto }
.grid-table > div, .grid-table [role=row] { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid }
.grid-table > [role=caption] { display: block; padding: .4em; text-align: center }
.grid-table [role=row] > div { grid-column: span var(--span, 1); padding: .4em .8em; border-bottom: 1px solid #8886 }
.grid-table [role=rowgroup]:not(:last-child) { border-bottom: 1px solid #888 }
.grid-table [role=columnheader] { font-weight: bold }
.grid-table [data-align=center] { text-align: center }
.grid-table [data-align=right] { text-align: right }
`

export const PAGE_STYLE = `
:root { color-scheme: light dark; --text: #1f2328; --page: #fff; --faint: #59636e; --shade: #f3f5f7; --blue: #0960c4; --green: #1a7f37; --purple: #8250df; --amber: #9a6700; --red: #cf222e }
@media (prefers-color-scheme: dark) {
  :root { --text: #e3e7ec; --page: #14171c; --faint: #9ba4b0; --shade: #20252d; --blue: #6cb0ff; --green: #4ac26b; --purple: #b78fff; --amber: #d9a73a; --red: #ff7b72 }
}
body { max-width: 46rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.6 system-ui, sans-serif; color: var(--text); background: var(--page); overflow-wrap: break-word }
h1, h2, h3, h4, h5, h6 { margin: 1.5em 0 .5em; line-height: 1.25 }
a { color: var(--blue) }
sup, sub { line-height: 0 }
img, video, iframe { max-width: 100% }
hr { margin: 2em 0; border: 0; border-top: 1px solid #8886 }
code { padding: .1em .3em; border-radius: 4px; font: .9em ui-monospace, monospace; background: var(--shade) }
pre { padding: .8em 1em; border-radius: 6px; line-height: 1.4; background: var(--shade); overflow-x: auto }
pre code { padding: 0 }
table { display: block; max-width: 100%; margin: 1em 0; border-collapse: collapse; overflow-x: auto }
th, td { padding: .4em .8em; border-bottom: 1px solid #8886 }
th:not([align]) { text-align: start }
thead, tbody:not(:last-child) { border-bottom: 2px solid #888 }
dt { font-weight: bold }
dd { margin: 0 0 .5em 1.5em }
figure { margin: 1.5em 0 }
figcaption, caption { color: var(--faint) }
blockquote { color: var(--faint) }
blockquote, aside, .markdown-alert { margin: 1em 0; padding: 1px 1em; border-left: 4px solid var(--accent, #8886) }
aside { background: var(--shade) }
aside h1, aside h2 { margin-top: .8em; font-size: 1.2em }
.markdown-alert p { margin: .4em 0 }
.markdown-alert-title { font-weight: bold; color: var(--accent) }
.markdown-alert-note, .blurb.information, .blurb.question { --accent: var(--blue) }
.markdown-alert-tip, .blurb.tip, .blurb.exercise { --accent: var(--green) }
.markdown-alert-important, .blurb.discussion { --accent: var(--purple) }
.markdown-alert-warning, .blurb.warning { --accent: var(--amber) }
.markdown-alert-caution, .blurb.error { --accent: var(--red) }
.task-list-item { list-style: none }
.task-list-item input { margin-left: -1.4em }
.footnotes { margin-top: 2em; font-size: .9em }
section.footnotes { border-top: 1px solid #8886 }
.sr-only { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
`
