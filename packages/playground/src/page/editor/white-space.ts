// White space at the end of a line is markup in ProleText, and a line break in Markdown.
import { Decoration, MatchDecorator, ViewPlugin } from '@codemirror/view'

const SPACE = Decoration.mark({ class: 'trailing-space' })
const TAB = Decoration.mark({ class: 'trailing-tab' })

const decorator = new MatchDecorator({
  // The look behind keeps a long run of spaces inside a line from taking quadratic time.
  regexp: /(?<![ \t])[ \t]+$/g,
  decorate(add, from, _to, [run]) {
    for (const [index, character] of [...run].entries())
      add(from + index, from + index + 1, character === ' ' ? SPACE : TAB)
  },
})

export const trailingWhiteSpace = ViewPlugin.define(
  (view) => ({
    marks: decorator.createDeco(view),
    update(update) {
      this.marks = decorator.updateDeco(update, this.marks)
    },
  }),
  { decorations: ({ marks }) => marks },
)
