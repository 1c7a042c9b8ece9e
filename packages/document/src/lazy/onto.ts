export { usualMarkdown, usualPod, writeOnto } from '../formats/onto.ts'
