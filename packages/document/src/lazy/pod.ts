export { linesOutsidePod, patchPod, readPod, writePod } from '@treemark/pod'
