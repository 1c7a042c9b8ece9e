const [WIDTH, LABELS, BARS, ROW] = [640, 120, 440, 22]

const STYLE = `text { font: 13px system-ui, sans-serif; fill: #1f2328 } .title { font-weight: 600 }
rect { fill: #afb8c1 } .ours { fill: #1a7f37 }
@media (prefers-color-scheme: dark) { text { fill: #e6edf3 } rect { fill: #57606a } .ours { fill: #3fb950 } }`

/** A bar chart in SVG, with all jobs on one scale. */
export function chartOf(races) {
  const fastest = Math.max(...races.flatMap(({ results }) => results.map(({ speed }) => speed)))
  const parts = []
  let y = 0
  for (const { title, results } of races) {
    y += ROW
    parts.push(`<text class="title" y="${y}">${title}, MB/s</text>`)
    for (const { engine, speed } of results.toSorted((a, b) => b.speed - a.speed)) {
      const width = Math.max(1, Math.round((BARS * speed) / fastest))
      y += ROW
      parts.push(
        `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${engine}</text>`,
        `<rect ${engine === 'treemark' ? 'class="ours" ' : ''}x="${LABELS}" y="${y - 13}" width="${width}" height="16"/>`,
        `<text x="${LABELS + width + 6}" y="${y}">${+speed.toPrecision(3)}</text>`,
      )
    }
    y += ROW / 2
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y}" width="${WIDTH}" role="img">
<title>Speed in MB/s, by job and engine</title>
<style>${STYLE}</style>
${parts.join('\n')}
</svg>
`
}
