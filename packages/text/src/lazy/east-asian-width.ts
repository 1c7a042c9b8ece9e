export { eastAsianWidth, eastAsianWidthType } from 'get-east-asian-width'
