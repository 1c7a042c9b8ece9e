export { slug as githubSlug } from 'github-slugger'
