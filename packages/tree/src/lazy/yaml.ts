export { isMap, isScalar, parseDocument, stringify as stringifyYaml } from 'yaml'
