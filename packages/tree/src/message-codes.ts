// docs/messages.md is made from these comments, and a test holds the list to the codes that are reported.

export interface MessageCodes {
  /**
   * A Markua attribute list is malformed and stays as text, repeats or overrides a value, or stands where it has no
   * effect.
   * @cure Write `{key: value}` on the line right above its block, or right after its inline node.
   */
  attributes: true
  /**
   * A Markua link leads to an id that nothing has.
   * @cure Mend the id. If it is in another chapter, read the whole book with `parseBook`.
   */
  crosslink: true
  /**
   * A Markua directive is unknown or lacks its opening or closing line. Or a space after `:::` keeps a block from
   * opening.
   * @cure Mend the name, add the line, or take out the space.
   */
  directive: true
  /**
   * Something is left out: the output has no place for it, as an HTML fragment has none for front matter, or the
   * HTML reader has no node for it.
   * @cure For front matter, write a whole page with `standalone`. For a node, give the writer a
   * [handler](renderers.md#changing-a-built-in-writer).
   */
  dropped: true
  /**
   * Two nodes of a Markua document or book have one id.
   * @cure Rename one of them.
   */
  'duplicate-id': true
  /**
   * The encoding was guessed or is unknown, or some bytes are not valid in it.
   * @cure Give the option `encoding`, or mend the bytes on that line.
   */
  encoding: true
  /**
   * As an error, a chapter in `Book.txt` is missing or outside the folder. As a warning, the command left a file as
   * it is: a page that is HTML already, or a newer file that a copy would replace.
   * @cure Mend `Book.txt`. Give `--from markdown`, or delete the file that is in the way.
   */
  file: true
  /**
   * The front matter is not valid, or is no map. `doc.metadata` is empty and cannot be set, and the text is kept.
   * @cure Mend that line. A YAML value that holds `: ` needs quotes.
   */
  'front-matter': true
  /**
   * In a converted folder, an image is missing, or a link leads to a file that is neither converted nor copied.
   * @cure Mend the link, add the file to the inputs, or copy it yourself.
   */
  link: true
  /**
   * The Markdown dialect, or the tree, cannot hold something, which is *lowered*: written as simpler nodes, or left out.
   * Markdown that is made from another format is in GitHub's dialect, unless you give a `mode`.
   * @cure Write a `mode` that has the syntax, such as `extended`, or replace the node with a script. No mode has POD's
   * regions for other formatters.
   */
  lowered: true
  /**
   * JSX or an expression is malformed or never closed. Its text is kept.
   * @cure Close it, or write `\<` or `\{` for the character itself.
   */
  mdx: true
  /**
   * The input was read as POD and holds none, so the document is empty.
   * @cure If the file is in another format, give `format` or `--from`.
   */
  'no-pod': true
  /**
   * A plugin's message that names no rule. Any other has the plugin's `ruleId` as its code.
   * @cure See the plugin's manual.
   */
  plugin: true
  /**
   * A [`=for treemark` paragraph](pod-hints.md) is damaged, no longer fits its text, or is from a later version. The
   * text is read without it.
   * @cure Delete the paragraph, or write the POD again from its source.
   */
  'pod-hint': true
  /**
   * An `L</…>` names no heading or item, an edit took away the one that it named, or a new link leads to none.
   * @cure Point the link at a heading that is there.
   */
  'pod-link': true
  /**
   * POD cannot hold something, and no hint keeps it.
   * @cure Leave the option `hints` on, or put the content in a form that POD has.
   */
  'pod-lossy': true
  /**
   * The POD lacks a `=back`, `=over` or `=end`, or has an item of the wrong kind, an unclosed formatting code, or an
   * unknown code, command or escape. The text is kept.
   * @cure Mend that line. A command of Pod::Weaver, such as `=method`, may stay.
   */
  'pod-syntax': true
  /**
   * A line of ProleText ends in white space that is no known code.
   * @cure Give it one of the [line codes](proletext.md#line-codes). `pt2html -debug` shows them.
   */
  'proletext-code': true
  /**
   * ProleText's comments are left out. Only the first is reported.
   * @cure To keep the text, give its line the code of a paragraph.
   */
  'proletext-comment': true
  /**
   * ProleText cannot hold something. Each kind of loss is reported once, at its first place.
   * @cure For images, set `images`. For any other node, give the writer a handler.
   */
  'proletext-dropped': true
  /**
   * A line of ProleText has the code for raw HTML, and is read as text.
   * @cure Replace that paragraph with an `html` node, if you trust it.
   */
  'proletext-raw': true
  /**
   * There is no ProleText header, so all is read as plain text.
   * @cure Get a copy that has its trailing white space. If the file is Markdown, give `--from markdown`.
   */
  'proletext-stripped': true
  /**
   * The ProleText header names another version, and is read as the one that is known.
   * @cure Check the output.
   */
  'proletext-version': true
  /**
   * As an error, a file that Markua includes is missing, not text, outside the manuscript or a URL, and its node
   * stays empty. As a warning, a crop or range is wrong, or no file can be read.
   * @cure Mend the path or the attribute. Use `parseFile`, or give `parse` the option `readResource`.
   */
  resource: true
  /**
   * An HTML, ProleText or JSON file was changed, so it is written anew from the tree.
   * @cure Check the diff, or keep the source in Markdown or POD, which are edited in place.
   */
  rewritten: true
  /**
   * `sanitize` took an element or attribute out of the HTML.
   * @cure None is needed. To add markup of your own, use `rehypePlugins`, which run afterwards.
   */
  sanitized: true
  /**
   * A Markua document setting has a value that it does not take.
   * @cure Use one of the values that the reason lists.
   */
  settings: true
  /**
   * A remark plugin adds syntax that treemark does not read, or was used after an edit.
   * @cure Use it before any edit, [keep remark-parse](from-remark.md#change-one-import), or write an
   * [extension](extensions.md).
   */
  'syntax-plugin': true
  /**
   * A site's template tag is never closed, or new code holds a tag that the site would run.
   * @cure Close the tag, or quote it in the way that the reason shows.
   */
  template: true
  /**
   * A footnote reference has no definition.
   * @cure Add the note with `doc.footnotes.add`, or remove the reference.
   */
  'undefined-footnote': true
  /**
   * A reference has no definition, so it reads as text.
   * @cure Append a definition. To write a part of a tree, give the whole as the option `within`.
   */
  'undefined-reference': true
  /**
   * Some input does not show: a second definition of a label, cells past a table's last column, or the `[text]` of a
   * directive.
   * @cure Remove it, escape a stray pipe as `\|`, or turn off `warnForUnusedInput`.
   */
  unused: true
  /**
   * A node will read back as something else, however it is written: an `html` node that holds no HTML, say.
   * @cure Use the type of node that fits the content.
   */
  unwritable: true
}

/** One of treemark's [codes of messages](../docs/messages.md#messages), or one of a plugin or an extension. */
export type MessageCode = keyof MessageCodes | (string & {})
