import picomatch from 'picomatch'

export const globMatcher = picomatch
export const scanGlob = picomatch.scan
