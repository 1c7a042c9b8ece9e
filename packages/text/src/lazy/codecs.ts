export { codecFor } from '../encoding/codecs/index.ts'
