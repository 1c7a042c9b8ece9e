const READING = `  -f, --from FORMAT     the format of the input (default: by its name, or markdown)
  -m, --mode MODE       the Markdown dialect: default, commonmark, github,
                        markdown, extended, pmarkdown, markua, mdx, docusaurus,
                        mkdocs, hugo, jekyll, vitepress or obsidian
                        (default: by the site's configuration file, if any)
      --encoding NAME   the encoding of the input (default: detected)
  -u, --use PLUGIN      run a remark plugin; PLUGIN=JSON gives it options
  -c, --config FILE     take options from a module or a JSON file
      --NAME [VALUE]    set any option; --list-options shows them all
      --strict          exit with 1 after a warning
  -q, --quiet           show no warnings and no progress
      --[no-]color      colour the output (default: on a terminal, unless NO_COLOR)`

export const HELP = {
  convert: `Usage: treemark [FILES…] [options]          convert
       treemark edit SCRIPT FILES…          change files with a script
       treemark query SELECTOR FILES…       find nodes
       treemark tree FILE                   draw a file's tree
       treemark playground [FILE]           try it all in a browser

FILES are files, folders and globs. With none, standard input is read.
The formats are markdown, html, pod, proletext and json (the tree).

Options:
  -t, --to FORMAT       the format to write (default: by the output's name, or html)
      --to-mode MODE    the Markdown dialect to write (default: the one read)
      --to-encoding E   the encoding to write (default: kept, or utf-8 if converted)
  -o, --output FILE     write to a file, not to standard output
  -d, --out-dir FOLDER  write below a folder, mirroring the input's tree
  -w, --write           write beside each input, or over it
      --update          change in a Markdown or POD file only what differs; code stays
      --check           write nothing; show a diff and exit with 1 if a file would change
      --name LINE       give POD a NAME section, such as 'Tide - predicts tides'
  -j, --jobs N          convert on N threads (default: by the size of the batch)
${READING}
  -h, --help            show this; also after a command's name
  -v, --version         show the version

Examples:
  treemark README.md --to pod
  treemark lib/Tide.pm -o README.md
  treemark lib/Tide.pm -o README.md --update --check
  treemark docs --out-dir site --standalone
  treemark manuscript/Book.txt --standalone -o book.html
  cat page.html | treemark --from html --to markdown
  treemark docs --mode mkdocs --to-mode docusaurus --out-dir website/docs
  treemark edit fix-links.mjs docs --write
  treemark query 'link[url^="http:"]' docs

The exit status is 0, 1 after a fault in the input, or 2 for wrong usage.
`,
  edit: `Usage: treemark edit SCRIPT FILES… [options]
       treemark edit --use PLUGIN FILES… [options]

Runs a script on each file and shows a diff. What the script leaves alone stays
byte for byte. A folder gives its Markdown, and the POD of its .pm, .pl and .pod
files. With no FILES, it edits standard input onto standard output.

Options:
  -w, --write           save the files that changed, and list them
      --check           list the files that would change, and exit with 1 if any
${READING}

The script is a module whose default export takes a Document. It may be async:
  export default (doc) => {
    for (const { node } of doc.selectAll('heading[depth=1]')) node.depth = 2
  }

Examples:
  treemark edit demote.mjs docs
  treemark edit demote.mjs 'docs/**/*.md' '!docs/old' --write
  treemark edit --use 'remark-toc={"maxDepth":2}' README.md --check
`,
  query: `Usage: treemark query SELECTOR FILES… [options]

Prints file:line:column and the source of each node that a CSS selector matches.
"treemark tree" shows the types and fields to select by.

Options:
      --json            print an array of { file, line, column, type, text, node }
${READING}

Examples:
  treemark query 'link[url^="http:"]' docs
  treemark query 'heading[depth=2] + code' README.md --json
`,
  tree: `Usage: treemark tree FILE [options]

Draws a file's tree, with each node as a selector would name it.
"treemark FILE --to json" gives the whole tree as data.

Options:
${READING}

Example:
  echo '# A [link](/a)' | treemark tree
`,
  playground: `Usage: treemark playground [FILE] [options]

Opens the playground in a browser, with a copy of FILE loaded, and prints where
the page is. It needs no network, and never changes FILE. "-" is standard input.
Beside a file or folder named playground, type "treemark --playground".

Options:
  -f, --from FORMAT     the format of FILE (default: by its name, or markdown)
  -m, --mode MODE       its Markdown dialect (default: by its site, if any)
      --encoding NAME   its encoding (default: detected)
  -o, --output PAGE     save the page under this name, and open no browser

The variable BROWSER names another browser than the system's.

Example:
  treemark playground lib/Tide.pm
`,
  pmarkdown: `Usage: pmarkdown [-m MODE] [-o NAME=VALUE]… < input.md > output.html

Converts Markdown to HTML. Files may be named in place of standard input.

Options:
  -m, --mode MODE          pmarkdown (the default), cmark, github, markdown,
                           extended or markua
  -o, --option NAME=VALUE  set an option, which beats the mode. Booleans are
                           0 or 1, lists a,b and maps '*=em,**=strong'
      --list-options       show every option, with its value in the mode
      --helpfull           show this help, and then every option
      --strict             exit with 1 after a warning
  -q, --quiet              show no warnings
  -h, --help, -v, --version

Example:
  pmarkdown -m github -o disallowed_html_tags=script,style < README.md
`,
  pt2html: `Usage: pt2html [-debug] [FILES…]

Converts ProleText, from the files or standard input, to one HTML page.

Options:
  -debug     print each line's code instead
  -fragment  leave out the page around the content
  -sanitize  take out links that run scripts, for input that is not trusted
  -strict    exit with 1 after a warning
  -quiet     show no warnings

Example:
  pt2html notes.txt > notes.html
`,
  html2pt: `Usage: html2pt [-debug] [-img] [FILES…]

Converts HTML, from the files or standard input, to ProleText.

Options:
  -debug     print what the HTML parser saw instead
  -img       keep images, rather than their alt text
  -width=N   wrap at column N (default: 60)
  -strict    exit with 1 after a warning
  -quiet     show no warnings

Example:
  html2pt page.html | pt2html
`,
}
