import { build, Document, parse } from 'treemark'
import { describe, expect, test } from 'vitest'

const idsIn = (html) => [...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id)

describe('a generated id', () => {
  test('repeats no id of any node, above it or below', () => {
    const doc = parse('# Berth\n\n# Berth\n\n[a](b){#berth}\n\n# Quay {#berth-2}\n', { mode: 'extended' })
    expect(doc.headings.map(({ slug }) => slug)).toEqual(['berth-1', 'berth-3', 'berth-2'])
    expect(idsIn(doc.toHtml({ headingIds: true }))).toEqual(['berth-1', 'berth-3', 'berth', 'berth-2'])
  })

  test('gives way when an edit brings that id', () => {
    const doc = parse('# Berth\n\nText\n')
    expect(doc.section('#berth').title).toBe('Berth')
    doc.select('paragraph').attr('id', 'berth')
    expect(doc.section('#berth')).toBeUndefined()
    expect(doc.section('#berth-1').title).toBe('Berth')
    expect(doc.section(/Text/)).toBeUndefined()
  })

  test('of an index entry repeats none either', () => {
    const doc = parse('{#index-1}\n# A\n\nReef{i: reef}\n\n{index}\n', { mode: 'markua' })
    const ids = idsIn(doc.toHtml())
    expect(ids).toContain('index-1-1')
    expect(new Set(ids).size).toBe(ids.length)
  })
})

describe('an abbreviation is tied to its definition by its label', () => {
  const DEFINED = '# A\n\n*[VHF]: Radio\n*[Vhf]: Radio\n*[UHF]: Radio\n\n# B\n\n'

  test('when a section is removed or copied', () => {
    const doc = parse(`${DEFINED}On UHF.\n`, { mode: 'extended' })
    expect(doc.section('B').toMarkdown()).toBe('# B\n\nOn UHF.\n\n*[UHF]: Radio\n')
    doc.section('A').remove()
    expect(doc.abbreviations.map(({ label }) => label)).toEqual(['UHF'])
  })

  test('in its own case first, and in another where case is ignored', () => {
    const copied = (word) =>
      parse(DEFINED + word, { abbreviationCaseSensitive: false })
        .section('B')
        .toMarkdown()
    expect(copied('Vhf')).toContain('*[Vhf]')
    expect(copied('uhf')).toContain('*[UHF]')
  })

  test('when it is lowered', () => {
    const doc = parse('UHF and VHF.\n\n*[UHF]: Radio\n*[VHF]: Radio\n*[HF]: Radio\n')
    expect(doc.toProleText()).toContain('UHF (Radio) and VHF (Radio).')
    expect(doc.toMarkdown({ mode: 'github' })).toMatch(/\n\W*HF\W*: Radio/)
    const built = new Document(
      build.root([build.abbreviation('VHF', 'Radio'), build.abbreviationDefinition('UHF', 'Radio')]),
    )
    expect(built.toMarkdown()).toContain('<abbr title="Radio">VHF</abbr>')
  })
})
