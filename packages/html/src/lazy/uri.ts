export { normalizeUri } from 'micromark-util-sanitize-uri'
