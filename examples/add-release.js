// Turns what a changelog lists under "Unreleased" into a release, and updates its links that compare versions.
//   node add-release.js CHANGELOG.md 1.2.0 [DATE]
import { build } from 'treemark'
import { parseFile, writeFile } from 'treemark/node'

const [file, version, date = new Date().toISOString().slice(0, 10)] = process.argv.slice(2)
if (!version) {
  console.error('Usage: node add-release.js CHANGELOG.md VERSION [DATE]')
  process.exit(2)
}
const doc = await parseFile(file)
const unreleased = doc.section('Unreleased')
if (!unreleased?.content.length) {
  console.error(`${file} lists nothing under "Unreleased".`)
  process.exit(1)
}

const comparison = doc.select('definition[identifier=unreleased][url$="...HEAD"]')
if (comparison) {
  const { url } = comparison.node
  comparison.after(build.definition(version, url.replace(/HEAD$/, `v${version}`)))
  comparison.node.url = url.replace(/[^/]*$/, `v${version}...HEAD`)
}

// The new heading takes over all that stood under the old one.
unreleased.prepend(`${'#'.repeat(unreleased.depth)} ${comparison ? `[${version}]` : version} - ${date}`)
await writeFile(file, doc)
