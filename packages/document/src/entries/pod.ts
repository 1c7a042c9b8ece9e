export { fromPod, toPod } from '../formats/pod.ts'
