export { linesOutsidePod, readPod, writePod } from '@treemark/pod'
