export { eastAsianWidthType } from 'get-east-asian-width'
export { default as isFullwidth } from 'is-fullwidth-code-point'
