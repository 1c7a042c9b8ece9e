import { expect, test } from 'vitest'
import { outline } from './outline.test-helper.ts'

const perl = { perlCodes: true }

test.each([
  ['M<A::B>', 'url=https://metacpan.org/pod/A::B attributes={"class":"module"}}("A::B")'],
  ['D<A-B>', 'url=https://metacpan.org/release/A-B attributes={"class":"distribution"}}("A-B")'],
  ['A<AB>', 'url=https://metacpan.org/author/AB attributes={"class":"cpanAuthor"}}("AB")'],
  ['P<use>', 'url=http://perldoc.perl.org/functions/use.html attributes={"class":"function"}}("use")'],
  ['RT#12', 'url=https://rt.cpan.org/Public/Bug/Display.html?id=12}("RT#12")'],
  ['PRT#12', 'url=https://rt.perl.org/Public/Bug/Display.html?id=12}("Perl#12")'],
])('%s is a link', (text, link) => {
  expect(outline(`(${text})`, perl)).toBe(`paragraph("(" link{${link} ")")`)
  expect(outline(`_${text}_`, perl)).toBe(`paragraph(emphasis(link{${link}))`)
})

test.each(['DOM<a>', '`M<a>`', 'M\\<a>', 'M<>', 'M<a', 'A<b and c>', 'X<a>', 'PART#1', 'RT#', 'RT#1a'])(
  '%j is no code',
  (text) => expect(outline(text, perl)).toBe(outline(text)),
)

test('a code in the text of a link is only its words, but brackets alone do not stop it', () => {
  expect(outline('[see M<A> now](u)', perl)).toBe('paragraph(link{url=u}("see A now"))')
  expect(outline('[see M<A>]', perl)).toContain('class')
})

const own: Options = {
  formattingCodes: {
    I: (children) => ({ type: 'emphasis', children }),
    B: (children) => ({ type: 'strong', children }),
    M: (children) => ({ type: 'underline', children }),
  },
}

test('codes of your own nest, and replace the built-in ones', () => {
  expect(outline('I<B<a> and B<`>`>>', own)).toBe('paragraph(emphasis(strong("a") " and " strong(inlineCode(">"))))')
  expect(outline('M<a>', { ...own, ...perl })).toBe('paragraph(underline("a"))')
  expect(outline('P<a> I<b', own)).toBe(outline('P<a> I<b'))
})

test('a function that returns no node is named', () => {
  expect(() => outline('B<a>', { formattingCodes: { B: () => '<b>' as never } })).toThrow(/"B" in formattingCodes/)
})
