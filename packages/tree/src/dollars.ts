// GitHub looks for math in the text of the rendered page, after Markdown has been read.

/** The dollars that would open math there. A price has a space before the next dollar, or a digit after it. */
export const MATH_OPENER = /((?<![\w$])\$(?=[^\s$](?:[^$]*[^\s$])?\$(?!\w))|(?<!\$)\$\$(?=[^$]+\$\$))/

export const isMathOnGitHub = (text: string): boolean => text.includes('$') && MATH_OPENER.test(text)
