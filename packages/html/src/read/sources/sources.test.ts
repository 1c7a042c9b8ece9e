import { describe, expect, test } from 'vitest'
import { fromHtml, parse } from '#source'

const markdownOf = (html, options) =>
  parse(html, { format: 'html', ...options })
    .toMarkdown()
    .trimEnd()
const codesOf = (html) => parse(html, { format: 'html' }).messages.map(({ code }) => code)
const each = (cases) => test.each(cases)('%s', (html, wanted) => expect(markdownOf(html)).toBe(wanted))
const inline = (tex) => `$\`${tex}\`$`
const block = (tex) => `\`\`\`math\n${tex}\n\`\`\``
const MATHML = '<math><semantics><mi>x</mi><annotation encoding="application/x-tex">x_1</annotation></semantics></math>'

describe('formulas', () => {
  each([
    [
      '<span class=MathJax_Preview>x</span><span class=MathJax>x1</span><script type="math/tex">x_1</script>',
      inline('x_1'),
    ],
    ['<p><script type="math/tex; mode=display">% <![CDATA[\na < b %]]></script>', block('a < b')],
    [
      '<mjx-container display=true><svg></svg><mjx-assistive-mml><math><mi>x</mi></math></mjx-assistive-mml></mjx-container>',
      block('x'),
    ],
    [
      '<script src=mathjax.js></script><p>\\(a_1\\) <code>\\(b\\)</code> $5 \\[c\\]',
      `${inline('a_1')} \`\\(b\\)\` $5\n\n${block('c')}`,
    ],
    ["<script>MathJax = {tex: {inlineMath: [['$', '$']]}}</script><p>$a$", inline('a')],
    [
      `<span class=katex-display><span class=katex>${MATHML}<span class=katex-html>1x</span></span></span>`,
      block('x_1'),
    ],
    ['<div class=math><span class=eqno>(2)<a href=#e>¶</a></span>\\[a\\]</div>', block('a \\tag{2}')],
    ['<span class="math inline">\\(a % b\n+ c\\)</span>', inline('a + c')],
    ['<span class="math inline"><em>x</em><sup>2</sup></span>', '*x*<sup>2</sup>'],
    [
      '<span class=sfrac><span class=num>n + 1</span><span class=sr-only>/</span><span class=den>2</span></span>',
      '(n + 1)/2',
    ],
    ['<p>\\(\\pi\\) but \\(a\\)', `${inline('\\pi')} but \\\\(a\\\\)`],
    ['<p><script type="math/asciimath">a/b</script>', '`a/b`'],
    [
      '<mml:math><mml:mspace/><mml:mfrac><mml:mn>1</mml:mn><mml:mn>2</mml:mn></mml:mfrac></mml:math>',
      inline('\\; \\frac{1}{2}'),
    ],
    [
      '<m:oMath><m:f><m:fPr></m:fPr><m:num><i><m:r>1</m:r></i></m:num><m:den><m:r>2</m:r></m:den></m:f></m:oMath>',
      inline('\\frac{1}{2}'),
    ],
    ['<img class=formulaInl alt="$ a^2 $" src=f.png>', inline('a^2')],
    [
      `<span class=mwe-math-element><span style="display:none">${MATHML}</span><img src=x.svg alt=x_1></span>`,
      inline('x_1'),
    ],
    ['<span style="display:none">007</span>7<span class=mw-editsection>[edit]</span>', '7'],
    ['10<span style="vertical-align:super">3</span><pre>10<sup>3</sup></pre>', '10<sup>3</sup>\n\n```\n10^3\n```'],
  ])

  test.each([
    ['<mfrac><mn>1</mn><mn>2</mn></mfrac>', '\\frac{1}{2}'],
    ['<mn>2</mn><mo>&it;</mo><mn>3</mn><mo>&it;</mo><mi>x</mi>', '2 \\cdot 3 x'],
    ['<msup><msub><mi>a</mi><mn>12</mn></msub><mn>3</mn></msup>', '{a_{12}}^{3}'],
    ['<mroot><mn>1,000</mn><mn>3</mn></mroot><mo>%</mo>', '\\sqrt[3]{1{,}000} \\%'],
    [
      '<munderover><mo>∑</mo><mi>i</mi><mi>n</mi></munderover><mover><mi>v</mi><mo>→</mo></mover>',
      '\\sum_{i}^{n} \\vec{v}',
    ],
    ['<mfenced open="[" close=""><mi>sin</mi><mtext>a_b</mtext></mfenced>', '[ \\sin , \\text{a\\_b}'],
    ['<mfrac linethickness=0><mi>n</mi><mi mathvariant=bold>k</mi></mfrac>', '{n \\atop \\mathbf{k}}'],
    [
      '<mtable><mtr><mtd><mn>1</mn></mtd><mtd><mn>2</mn></mtd></mtr><mtr><mtd><mn>3</mn></mtd></mtr></mtable>',
      '\\begin{matrix} 1 & 2 \\\\ 3 \\end{matrix}',
    ],
    ['<mmultiscripts><mi>C</mi><mprescripts/><mn>6</mn><mn>14</mn></mmultiscripts>', '{}_{6}^{14}C'],
    ['<apply><divide/><cn>1</cn><cn>2</cn></apply>', '\\text{divide}(1, 2)'],
  ])('MathML: %s', (mathml, tex) => expect(fromHtml(`<math>${mathml}</math>`).children[0].children[0].value).toBe(tex))

  test('what cannot be read is reported, and no digits run together', () => {
    const drawn = '<span class=katex><span class=katex-html><span>2</span><span>1</span></span></span>'
    expect(markdownOf(drawn)).not.toContain('21')
    expect(codesOf(`${drawn}<math><apply><plus/></apply></math>`)).toEqual(['dropped', 'lowered'])
  })
})

describe('images', () =>
  each([
    ['<img src=wait.gif data-lazy-src=a.jpg>', '![](a.jpg)'],
    ['<img src="data:," data-srcset="w_4,a.jpg 400w, w_8,a.jpg 800w,b.jpg 100w">', '![](w_8,a.jpg)'],
    ['<picture><source srcset=a.webp><img alt=A></picture>', '![A](a.webp)'],
    ['<img src=a.jpg srcset="b.jpg 2x">', '![](a.jpg)'],
    ['<p><img src=blank.gif><noscript><img src=a.jpg></noscript>', '![](a.jpg)'],
    ['<p><noscript><img src=a.jpg></noscript><img data-src=a.jpg>', '![](a.jpg)'],
    ['<p><img src=a.jpg><noscript><img src=b.jpg></noscript>', '![](a.jpg)![](b.jpg)'],
    ['<img alt=Chart>', 'Chart'],
  ]))

describe('code', () =>
  test.each([
    '<pre><span style="user-select:none">1</span>a\n<span style="user-select:none">2</span>\n<span class=linenumber>3</span>  b</pre>',
    '<table><tr><td><pre><span class=lnt>1\n</span></pre><td><pre>a\n\n  b</pre></table>',
    '<table><tr><td><pre>1\n2\n3</pre><td><pre>a\n\n  b</pre></table>',
    '<table class=highlight><tr><td class=blob-num>1<td class=blob-code>a<tr><td><td class=blob-code><tr><td><td class=blob-code>  b</table>',
    '<div class=fragment><div class=line><span class=lineno>1</span>a</div><div class=line></div><div class=line>&nbsp; b</div></div>',
    '<pre>a\n\n  b</pre><div class=line-numbers-wrapper>1<br>2<br>3</div>',
    '<div style="white-space:pre"><div>a</div><br><div>  b</div></div>',
  ])('%s', (html) => expect(fromHtml(html).children).toMatchObject([{ type: 'code', value: 'a\n\n  b' }])))

describe('Word', () => {
  const item = (level, marker, text) =>
    `<p style="mso-list:l0 level${level} lfo1"><![if !supportLists]><span>${marker}&nbsp;</span><![endif]>${text}</p>\n`
  each([
    [item(1, '3.', 'a') + item(2, 'o', 'b') + item(2, 'b)', 'c') + item(1, '4.', 'd'), '3. a\n   - b\n   - b) c\n4. d'],
    [
      '<p class=MsoListParagraph><span>·<span style="font:7.0pt Times">&nbsp;</span></span>a<p class=MsoNormal>&nbsp;<p>b',
      '- a\n\nb',
    ],
    [
      '<p>a<a href=#_ftn1 name=_ftnref1>[1]</a><div id=ftn1><p><a href=#_ftnref1 name=_ftn1>[1]</a> b</div>',
      'a[^1]\n\n[^1]: b',
    ],
  ])
})

describe('Google Docs', () =>
  each([
    [
      '<style>.c1{font-weight:700}.c2{font-style:italic}</style><h2><span class=c1>a</span></h2><p><span class="c1 c2">b</span>',
      '## a\n\n**_b_**',
    ],
    ['<p>a<hr style="page-break-before:always;display:none"><p>b', 'a\n\nb'],
    ['<b style="font-weight:normal"><span style="font-weight:700">a</span></b>', '**a**'],
    [
      '<span style="text-decoration:underline"><a href="https://www.google.com/url?q=https://a.example/%3Fb&sa=D">a</a></span>',
      '[a](https://a.example/?b)',
    ],
    [
      '<ol class=lst-kix_a-0><li>a</ol><ul class=lst-kix_a-1><li>b</ul><ol class=lst-kix_a-0 start=2><li>c</ol>',
      '1. a\n   - b\n2. c',
    ],
    [
      '<p>a<sup><a href=#ftnt1 id=ftnt_ref1>[1]</a></sup><div><p><a href=#ftnt_ref1 id=ftnt1>[1]</a>&nbsp;b</div>',
      'a[^1]\n\n[^1]: b',
    ],
  ]))

describe('Notion', () =>
  each([
    [
      '<ul class=to-do-list><li><div class="checkbox checkbox-on"></div> a</ul><ul class=to-do-list><li><div class="checkbox checkbox-off"></div> b</ul>',
      '- [x] a\n- [ ] b',
    ],
    [
      '<div><ol class=numbered-list start=1><li>a</ol></div><div><ol class=numbered-list start=2><li>b</ol></div>',
      '1. a\n2. b',
    ],
  ]))

describe('any page', () => {
  each([
    ['<ruby>海<rp>（</rp><rt>うみ</rt><rp>）</rp></ruby>へ', '海(うみ)へ'],
    ['海へ\n  <b>行く</b>\n。 a\n海 바다\n바다', '海へ**行く**。 a 海 바다 바다'],
    ['<p style="white-space:pre-wrap">a\n  b', 'a\\\n\u00a0\u00a0b'],
    ['<ol><li>a<li value=7>b<li>c</ol>', '1. a\n\n7) b\n8) c'],
    [
      '<h1>a<button>Copy path</button><span><a href=#a>#</a></span></h1><iframe src=javascript:void(0)></iframe>',
      '# a',
    ],
    ['<pre class="rust item-decl">a</pre>', '```rust\na\n```'],
    [
      '<ul><li aria-checked=true><img src=b.png aria-roledescription=checkbox>a<li data-checked=false>b</ul>',
      '- [x] a\n- [ ] b',
    ],
    ['<iframe src=about:blank data-src=https://a.example/></iframe>', '<https://a.example/>'],
    ['<ol reversed><li>a<li>b</ol>', '2. a\n\n1) b'],
    ['<table><tr><th>a<tr><td>b<td>c</table>', '| a   |     |\n| --- | --- |\n| b   | c   |'],
    ['<a href=#x>a</a><ul><li id=idle>b<li id=x>c</ul>', '[a](#x)\n\n- b\n- <a id="x"></a>c'],
    ['<a href=#x>a</a><pre id=x>b</pre>', '[a](#x)\n\n<a id="x"></a>\n\n```\nb\n```'],
  ])
  test('ids that other pages link to are kept, unless they are slugs', () =>
    expect(markdownOf('<h2 id=a>A</h2><h2 id=s2>B</h2>', { keptIds: ['a', 's2'] })).toBe('## A\n\n## <a id="s2"></a>B'))
  test('numbers that a list cannot have are reported', () =>
    expect(codesOf('<ol type=a><li>a</ol><ol start=-1><li>b</ol>')).toEqual(['lowered', 'lowered']))
})
