import { describe, expect, test } from 'vitest'
import { build, parse } from '#source'

function replaced(source, search, replacement, options?) {
  const doc = parse(source, options)
  const count = doc.replaceText(search, replacement)
  return [doc.toSource(), count]
}
const link = (found) => build.link('/x', found)

describe('replaceText', () => {
  test.each([
    ['> an old\n> pier here', 'old pier', 'new quay', '> an new\n> quay here', 1],
    ['an old\r\npier, too far', 'old pier', 'quay', 'an quay,\r\ntoo far', 1],
    ['old\npier', 'old pier', link, '[old\npier](/x)', 1],
    ['a.b a-b', 'a.b', '$& *c*', '$& \\*c\\* a-b', 1],
    ['a A', /a/i, 'b', 'b b', 2],
    [
      'a `a` <a@a.example> https://a.example ![a](a) <code>a</code> a',
      /\ba\b/,
      'b',
      'b `a` <a@a.example> https://a.example ![a](a) <code>a</code> b',
      2,
    ],
    [
      'a [a](/b) [*a*] <a href="/">a</a>\n\n[*a*]: /c',
      /\ba\b/,
      link,
      '[a](/x) [a](/b) [*a*] <a href="/">a</a>\n\n[*a*]: /c',
      1,
    ],
    ['&copy; a \\_b\\_ a\n    `c`', /\ba\b/, link, '&copy; [a](/x) \\_b\\_ [a](/x)\n    `c`', 2],
    ['[a] [a][]\n\n[a]: /a', 'a', 'b', '[b][a] [b][a]\n\n[a]: /a', 2],
    ['1 2 3', /(\d)/g, (_, digit) => digit !== '2' && ['#', build.strong(digit)], '#**1** 2 #**3**', 2],
    ['the GPS fix\n\n*[GPS]: Global', 'the GPS', 'a GPS or GPS', 'a GPS or GPS fix\n\n*[GPS]: Global', 1],
  ])('%j', (source, search, replacement, output, count) => {
    expect(replaced(source, search, replacement)).toEqual([output, count])
  })

  test.each([
    ['commonmark', 'old http://old.example/old.', 'new http://old.example/old.'],
    ['mdx', 'old {old} <B a="old">old</B> <code>old</code>', 'new {old} <B a="old">new</B> <code>old</code>'],
    ['jekyll', 'old {{ old }}\n{: .old}', 'new {{ old }}\n{: .old}'],
    ['hugo', 'old {{< old >}}', 'new {{< old >}}'],
    ['obsidian', 'old [[old]] [[old|old]] #old', 'new [[old]] [[old|new]] #old'],
    ['mkdocs', '!!! note\n\n    old ++old++', '!!! note\n\n    new ++old++'],
  ])('in the mode %s', (mode, source, output) => {
    expect(replaced(source, 'old', 'new', { mode })[0]).toBe(output)
  })

  test('in a Perl module', () => {
    const module = (word) =>
      `my $old;\n\n=head1 ${word}\n\nB<${word}> C<old> F<old> L<old> L<old/old> L<${word}|perl>\nE<lt>${word}E<gt>\n\n  old\n\n=cut\n\nold();\n`
    expect(replaced(module('old'), 'old', 'new', { format: 'pod' })).toEqual([module('new'), 4])
  })

  test('an element or a section bounds it, and handles stay right', () => {
    const doc = parse('a *a* a\n\n# a\n\na\n\n# b\n\na\n')
    const [first, emphasis] = [doc.select('text'), doc.select('emphasis')]
    expect([first.replaceText('a', (found) => ['1', link(found)]), emphasis.replaceText('a', '2')]).toEqual([1, 1])
    expect(doc.section('a').replaceText('a', '3')).toBe(1)
    emphasis.after('!')
    expect([first.text, doc.toMarkdown()]).toEqual(['1', '1[a](/x) *2*! a\n\n# a\n\n3\n\n# b\n\na\n'])
  })

  test('abbreviations are marked anew', () => {
    const doc = parse('GPS and fix\n\n*[GPS]: Global')
    doc.replaceText(/GPS|fix/, (found) => (found === 'GPS' ? 'Map' : 'GPS'))
    expect(doc.toHtml()).toBe('<p>Map and <abbr title="Global">GPS</abbr></p>\n')
  })

  test.each([
    ['', 'b', 'not empty'],
    ['a', build.text('b'), 'a string, or a function'],
    ['a', () => 1, 'neither text nor a node'],
    ['a', () => build.break(), 'A line break cannot stand'],
  ])('a refusal changes nothing: %j %j', (search, replacement, reason) => {
    const doc = parse('a\n\n### a\n')
    expect(() => doc.replaceText(search, replacement)).toThrow(reason)
    expect(doc.toMarkdown()).toBe('a\n\n### a\n')
  })
})

describe('toc', () => {
  function tocOf(source, options?, mode?) {
    const doc = parse(source, { mode })
    const list = doc.toc(options)
    expect(doc.toSource()).toBe(source)
    return doc.prepend(list).select('list').toMarkdown()
  }

  test('nests by depth, whatever levels are left out', () => {
    const source = '### a\n\n# b\n\n### c\n\n## d\n\n#### e\n\n#\n\n## f\n'
    expect(tocOf(source, { maxDepth: 3 })).toBe('- [a](#a)\n- [b](#b)\n  - [c](#c)\n  - [d](#d)\n- [f](#f)\n')
    expect(tocOf(source, { minDepth: 3 })).toBe('- [a](#a)\n- [c](#c)\n- [e](#e)\n')
  })

  test.each([
    ['default', '# [_a_](/a) ![b](/b)[^1] <a id="c"></a> {#d}\n\n[^1]: e', '[_a_](#d)'],
    ['default', 'a ]\nb\n===', '[a \\] b](#a-b)'],
    ['docusaurus', '# a <Badge text="b" /> {#c}', '[a](#c)'],
    ['obsidian', '# [[a|b]] [[c]]', '[b c](#b-c)'],
  ])('a label in the mode %s: %j', (mode, source, label) => {
    expect(tocOf(source, {}, mode)).toBe(`- ${label}\n`)
  })

  test('becomes links to sections in POD', () => {
    const doc = parse('1;\n\n=head1 A\n\n=head2 C<b> X<c>\n\n=cut\n', { format: 'pod' })
    doc.select('heading').after(doc.toc({ minDepth: 2 }))
    expect(doc.toSource()).toMatchInlineSnapshot(`
      "1;

      =head1 A

      =over 4

      =item *

      L<C<b>|/b>

      =back

      =head2 C<b> X<c>

      =cut
      "
    `)
  })

  test('wrong options are named', () => {
    expect(() => parse('').toc({ maxdepth: 2 })).toThrow('maxDepth')
    expect(() => parse('').toc({ minDepth: 0 })).toThrow('from 1 to 6')
  })
})
