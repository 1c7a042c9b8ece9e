// ProleText's one piece of metadata is a title. That is too little for the reader to load a YAML library.

const PLAIN_SCALAR = /^(?!(?:true|false|null|yes|no|on|off)$)\p{L}(?:[\p{L}\p{N} ,.()?!/-]*[\p{L}\p{N}.)?!])?$/iu

export const frontMatterFor = (title: string): string =>
  `title: ${PLAIN_SCALAR.test(title) ? title : JSON.stringify(title)}`
