// docs/messages.md is made from these comments, and a test holds the list to the codes that are thrown.

export interface ErrorCodes {
  /**
   * The input has zero bytes or many control characters, or is a PDF.
   * @cure Leave the file out. If it is text in UTF-16, name its `encoding`.
   */
  binary: true
  /**
   * An edit asks for what Markdown cannot hold, such as a heading in a link, or names a column or label that is not
   * there. The tree is as it was.
   * @cure Put the content where it can stand. [Editing](editing.md#refusals) has the rules.
   */
  edit: true
  /**
   * The encoding is unknown or UTF-32, or new text does not fit the file's encoding.
   * @cure Give the option `encoding`, or `--to-encoding utf-8` to write. Decode any other file yourself, and pass the
   * string.
   */
  encoding: true
  /**
   * A file cannot be read or written, or writing it would lose something.
   * @cure The reason says what to do instead. [Files](files.md#what-is-refused) lists the refusals.
   */
  file: true
  /**
   * An argument is of the wrong kind: no text, bytes, path or `Document`. Or a line converter is used after `done()`.
   * @cure Check the call against [the API](api.md). A missing `await` is a common cause.
   */
  input: true
  /**
   * A saved tree is not valid JSON.
   * @cure Mend the place that is shown. If the file is no saved tree, give its `format`.
   */
  json: true
  /**
   * The document is past a [limit](reading-markdown.md#limits) of size, depth or nodes, or would fill the heap.
   * @cure Raise the option `limits`, give Node a larger heap, or split the document.
   */
  limit: true
  /**
   * An option, its value, an extension or a node's schema is unknown or malformed.
   * @cure The reason names the nearest valid [option](options.md) or value, or what is expected.
   */
  option: true
  /**
   * A plugin in `use` is asynchronous, or returns something other than a root.
   * @cure Call `await doc.useAsync(plugin)`. Give rehype plugins to the option `rehypePlugins`.
   */
  plugin: true
  /**
   * A script, plugin or config file of yours threw while a command ran it. The command shows the line.
   * @cure Mend that line. The file that was being edited is as it was.
   */
  script: true
  /**
   * A [selector](selectors.md) cannot be read, or names an unknown type, field or pseudo-class.
   * @cure Use mdast's names, such as `link[url]` for `a[href]`. `treemark tree FILE` shows those of a file.
   */
  selector: true
  /**
   * A tree has a cycle, a missing field, an unknown type or a node where it cannot stand. Or a handler returned no
   * string.
   * @cure Mend the node at the path that is given. For a handler that returns a promise, call `toAsync`.
   */
  tree: true
  /**
   * An edit to POD would change the Perl code around it, as in a here-document. Nothing is written.
   * @cure Leave that part out of the edit, and change it by hand.
   */
  unwritable: true
}

/** One of treemark's [codes of errors](../docs/messages.md#errors), or one of your own. */
export type ErrorCode = keyof ErrorCodes | (string & {})
