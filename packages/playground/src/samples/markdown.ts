import type { ModeName } from '../model/state.ts'

export const MARKDOWN_SAMPLES: Record<ModeName, string> = {
  default: `The island ferry
================

The ferry sails at __high water__, so read the
[tide table](http://example.org/tides) before you
set out.  Fares are in \`ferry_fares.csv\`.[^fares]

## What to bring

*   [x] A ticket
*   [ ] A coat &mdash; the deck is _open_
*   [ ] Small change for the snake_case cafe

## Crossings ##

| From    | Leaves | Takes  |
|---------|-------:|--------|
| Harbour |  07:40 | 25 min |
| Island | 16:15 | 30 min |

> Dogs travel free.
Bicycles do not.

[^fares]: They change each April.
`,
  commonmark: `The island ferry
================

The ferry sails at **high water**. Read the [tide table][tides]
before you set out.

1) Buy a ticket.
2) Wait at the *north* pier:

       Gate 2, by the lamp

- A ticket
- A coat

> ~~Tables and strikethrough~~ are plain text in CommonMark.

[tides]: http://example.org/tides "Tides"
`,
  github: `# The island ferry

> [!WARNING]
> The ferry sails only at high water.

Read the [tide table](http://example.org/tides), or ask at www.example.org.[^1]

## What to bring

- [x] A ticket
- [ ] ~~An umbrella~~ A coat

| From    | Leaves |
| ------- | -----: |
| Harbour |  07:40 |

[^1]: The office opens at seven.
`,
  markdown: `The island ferry
================

The ferry sails at __high water__. Read the [tide table] [1].

What to bring
-------------

*   A ticket

*   A coat, and this note:

        Gate 2, by the lamp

  [1]: http://example.org/tides  "Tides"
`,
  extended: `# The island ferry {#ferry}

The ferry leaves at 07:40 GMT, ++weather allowing++.[^wind]
Read the [tide table](http://example.org/tides){.external}.

## Words on board

Ebb
:   The falling tide.

Slack
:   Still H~2~O, between two tides.

*[GMT]: Greenwich Mean Time

[^wind]: Up to force 6.
`,
  pmarkdown: `---
title: Island ferry
---

# The island ferry

The ferry sails at ~noon~ **high water**.

::: warning
Read the [tide table](http://example.org/tides) first.
:::

| From    | Leaves |
| ------- | -----: |
| Harbour |  07:40 |
`,
  markua: `{mainmatter}

{#ferry}
# The island ferry

The ferry{i: ferry} sails at high water -- twice a day...

W> Read the [tide table](http://example.org/tides) first.

{aside}
## The old boat

She carried 40 m^3^ of cargo.
{/aside}

{pagebreak}

Back to [the start](#ferry).
`,
  mdx: `import { Card } from './card.js'
export const crossings = 2

# The island ferry

The ferry sails {crossings} times a day.

<Card title="Before you go" wide>
  Read the [tide table](http://example.org/tides).
</Card>
`,
  docusaurus: `---
sidebar_position: 2
---

import Tabs from '@theme/Tabs'
import TabItem from '@theme/TabItem'

# The island ferry {#ferry}

:::warning Low water
The ferry waits. Read the [tide table](http://example.org/tides).
:::

<Tabs>
  <TabItem value="out" label="Out">Leaves at 07:40.</TabItem>
  <TabItem value="back" label="Back">Leaves at 16:15.</TabItem>
</Tabs>
`,
  mkdocs: `# The island ferry :material-ferry:

!!! warning "Low water"

    The ferry waits. Read the [tide table](http://example.org/tides){ .md-button }.

=== "Out"

    Leaves at 07:40.

=== "Back"

    Leaves at 16:15.

Press ++ctrl+p++ to print this page.
`,
  hugo: `+++
title = "Island ferry"
weight = 2
+++

# The island ferry

{{< hint warning >}}
The ferry waits at low water. Read the [tide table](http://example.org/tides).
{{< /hint >}}

See also [the fares]({{< ref "fares.md" >}}).
{.footer}
`,
  jekyll: `---
layout: post
title: Island ferry
---

# The island ferry

{% if page.winter %}
The ferry sails on {{ page.days }} only.
{% endif %}

Read the [tide table](http://example.org/tides) and [the fares]({{ site.baseurl }}/fares/).
{: .note}
`,
  vitepress: `# The island ferry {#ferry}

[[toc]]

::: warning Low water
The ferry waits. Read the [tide table](http://example.org/tides).
:::

## Crossings <Badge text="new" />

There are {{ crossings.length }} today.

<<< @/crossings.js
`,
  obsidian: `# The island ferry

The ferry sails at ==high water== from [[Harbour|the harbour]]. #travel

> [!warning] Low water
> Read the [tide table](http://example.org/tides).

![[pier.png]]

%% Ask about winter fares. %%

Dogs travel free. ^dogs
`,
}
