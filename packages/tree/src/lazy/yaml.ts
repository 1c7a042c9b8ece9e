export { isMap, isScalar, parseDocument } from 'yaml'
