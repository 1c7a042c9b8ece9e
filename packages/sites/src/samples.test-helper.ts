/** Each mode's own syntax, to mix into random documents, and what new text must not be taken for. */
const MDX = {
  inlines: [
    '{a.b}',
    '{/* c */}x',
    'a <B c="d" {...e} />',
    'a <b>bold *word*</b>',
    'a <A href="/u">text</A>',
    '\\{ \\<',
  ],
  blocks: [
    ...['<Note kind="a">\n  Some *words*\n\n  - item\n</Note>', '<Chart\n  data={[1, 2]}\n/>', '{\n  1 + 1\n}'],
    ...['<A><B>\n\nwords\n\n</B></A>', '<>\n# Title\n</>'],
  ],
  awkward: ['{', '}', '<', '<A>', '</A>', '{a}', 'import a', 'export '],
}

export const SAMPLES = {
  mdx: MDX,
  docusaurus: {
    inlines: [...MDX.inlines, ':kbd[Ctrl]{.key}', 'a <!-- c -->', '$x^2$'],
    blocks: [
      ...MDX.blocks,
      ':::note A *title*\nWords\n:::',
      '::::tip[Outer]\n\n:::info\nIn\n:::\n\n::::',
      '::video{#a}',
    ],
    awkward: [...MDX.awkward, ':::', ':::note', ':a', '::a', '$', '<!--'],
  },
  mkdocs: {
    inlines: [':material-check:', ':simple-git:{ .big }', '++ctrl+c++', '[a](/b){: .button }', '$x$', '\\(y\\)'],
    blocks: [
      ...[
        '!!! note "A *title*"\n\n    Words\n\n    - item',
        '???+ tip\n    Words',
        '=== "One"\n\n    a\n\n=== "Two"\n\n    b',
      ],
      ...['--8<-- "file.md"', '::: pkg.mod\n    options: {}', '[TOC]', '<div class="a" markdown>\n\nWords\n\n</div>'],
    ],
    awkward: ['!!! note', '??? a', '=== "a"', ':smile:', '++a++', '{: .a }', '{ .a }', '--8<-- "a"', '::: a', '[TOC]'],
  },
  hugo: {
    inlines: ['a {{< icon name="x" >}}', '[a]({{< ref "b c.md" >}})', '{{% b %}}*c*{{% /b %}}'],
    blocks: [
      '{{< box >}}\nWords\n{{< /box >}}',
      '{{< figure\n  src="a.png" >}}',
      '{{< highlight go >}}a{{< /highlight >}}',
    ],
    awkward: ['{{<', '{{< a >}}', '{{% a %}}', '{.a}'],
  },
  jekyll: {
    inlines: [
      'a {{ page.title | escape }}',
      '[a]({{ site.baseurl }}/b)',
      '*a*{:.b}',
      'a {% raw %}`{{ b }}`{% endraw %}',
    ],
    blocks: [
      ...['{% if a %}\nWords\n{% endif %}', '{% highlight ruby %}\na\n{% endhighlight %}', 'Words\n{: .note }'],
      ...['{% comment %}\n# no\n{% endcomment %}', '{% raw %}\n```\n{{ a }}\n```\n{% endraw %}'],
    ],
    awkward: ['{{', '{%', '{{ a }}', '{% a %}', '{: .a }', '{:toc}'],
  },
  vitepress: {
    inlines: ['a {{ b * c }}', 'a <Badge @click="b" />'],
    blocks: [
      '::: tip A *title*\nWords\n:::',
      ':::: details\n\n::: info\nIn\n:::\n\n::::',
      '<<< @/a.js{2}',
      '[[toc]]',
      '# A {#a}',
    ],
    awkward: ['{{ a }}', '::: tip', ':::', '<<< a', '[[toc]]', '{.a}'],
  },
  obsidian: {
    inlines: ['[[Page]]', '[[Page#Part|alias]]', '![[a.png]]', '==lit *up*==', 'a %%b%%', '^[note]'],
    blocks: ['> [!tip]- A *title*\n> Words', '> [!note]\n> - item', '%%\n# no\n%%'],
    // These need white space before them, which a random edit may take away.
    fragile: ['a #tag', 'Words ^id\n'],
    awkward: ['[[a]]', '#a', ' #a', '==a==', '%%', ' ^a', '$'],
  },
}
