import { describe, expect, it } from 'vitest'
import { convert, fixture } from './project-support.ts'
import { inFolder } from './support.ts'

describe('a Jekyll site', () => {
  it('is a book of its pages and then its posts', async () => {
    inFolder()
    const book = await convert(fixture('jekyll'))
    expect(book).toMatchObject({ stderr: '', title: 'Harbour Notes' })
    expect(book.texts[3]).toMatch(
      /The office answers on channel 12\. Take care The bar dries.*puts "\{\{ depth \}\}" Berths .*4 metres\..*6 metres, and takes ships/,
    )
    expect(book.linksOn(2)).toEqual([3, 3, 4])
    expect(book.text).not.toMatch(/secret|\{%/)
  })

  it("lists a title that only the page's own contents leave out", async () => {
    const page = '# Berths\n{: .no_toc }\n\n## On this page\n{: .no_toc }\n\n1. TOC\n{:toc}\n\n## North'
    inFolder({ '_config.yml': 'theme: minima', 'a.md': page, 'b.md': '# Buoys' })
    const { texts, text } = await convert('.')
    expect(texts[1]).toMatch(/Berths.*North/)
    expect(text).not.toContain('On this page')
  })

  it('links from one page to the site', async () => {
    inFolder()
    expect((await convert(fixture('jekyll/index.md'))).linksOn(0)).toEqual(
      ['guide/berths/', 'arrive/', '2024/03/01/dredging/'].map(
        (path) => `https://harbour.example/notes/${path}`,
      ),
    )
  })

  it.each([
    ['{% assign a = "x,y" | split: "," %}{{ a | join: "+" | upcase }} {{ a.size }}', 'X+Y 2'],
    ['{% unless page.n == 1 and site.absent %}a{% else %}b{% endunless %}', 'a'],
    ['{% case page.n %}{% when 0 %}a{% when 2, 1 %}b{% else %}c{% endcase %}', 'b'],
    ['{% capture a %}b{% endcapture %}a {{- a -}} c', 'abc'],
    ['`${{ secrets.A }} {% if a %}b{% endif %} {{ page.n }}`', '${{ secrets.A }} {% if a %}b{% endif %} 1'],
    ['{{ "2024-03-01" | date: "%B %-d, %Y" }}', 'March 1, 2024'],
    ['<div>\na\n</div>\n```\n</div>\n*b*\n```\n\n<span>\n*c*\n</span>{: .label }', 'a </div> *b* c'],
    ['a {::comment}b{:/comment} c', 'a c'],
  ])('carries out %s', async (liquid, printed) => {
    inFolder({ '_config.yml': 'theme: minima', 'a.md': `---\nn: 1\n---\n${liquid}` })
    expect(await convert('a.md')).toMatchObject({ stderr: '', text: printed })
  })

  it('warns of what only Jekyll knows, and stops a page that grows without bound', async () => {
    const doubling = '{% capture a %}{{ a }}{{ a }}{% endcapture %}'.repeat(40)
    const page = `---\n---\n{% for p in site.posts %}x{% endfor %}\n{% box %}kept{% endbox %}\n{% assign a = "a" %}${doubling}`
    inFolder({ '_config.yml': 'theme: minima', 'a.md': page })
    const { stderr, text } = await convert('a.md')
    expect(text).toMatch(/^\[for p in site.posts\] \[box\]kept/)
    expect(stderr).toMatch(/a\.md:3: warning: the tag \{% for %\}[^]*a\.md:4: [^]*too much text/)
  })
})

describe('a Hugo site', () => {
  it('is a book in the order of its weights, without its drafts', async () => {
    inFolder()
    const book = await convert(fixture('hugo'))
    expect(book).toMatchObject({ stderr: '', title: 'Ropework' })
    expect(book.texts[2]).toMatch(/^Rope Ours is hemp\..*A slack line Warning Wet rope shrinks/)
    expect(book.texts[3]).toMatch(/The bowline strength := load \* 0\.6 Write \{\{< ref "rope" >\}\}/)
    expect(book.linksOn(2)).toEqual([3, 3])
    expect(book.text).not.toContain('secret')
  })

  it('prints every tab, however it is indented, and warns of what it cannot do', async () => {
    const tabs = '{{< tabs >}}\n    {{< tab "A" >}}\n    **one**\n    {{< /tab >}}\n{{< /tabs >}}'
    inFolder({
      'hugo.toml': '',
      'content/a.md': `## H {anchor=false}\n{{< box >}}kept{{< /box >}} [x]({{< ref "gone" >}}) {{% comment %}}secret{{% /comment %}}\n\n${tabs}`,
    })
    const { stderr, text } = await convert('content/a.md')
    expect(text).toBe('H [box]kept x A one')
    expect(stderr).toMatch(/a\.md:2: warning: ref "gone" names no page[^]*the shortcode \{\{< box >\}\}/)
  })
})

it("GitBook's API blocks print their request, parameters and responses", async () => {
  const page = [
    '{% swagger method="get" path="/tide" baseUrl="https://a.example" summary="Heights" %}',
    '{% swagger-parameter in="query" name="day" type="String" required="true" %}\nWhich\n{% endswagger-parameter %}',
    '{% swagger-response status="200" description="Found" %}\n{% endswagger-response %}\n{% endswagger %}',
  ]
  inFolder({ '.gitbook.yaml': 'root: .', 'a.md': page.join('\n\n') })
  const text = 'GET https://a.example/tide Heights day (String, query, required): Which 200 Found'
  expect(await convert('a.md')).toMatchObject({ stderr: '', text })
})

it.each([
  ['{% highlight c %}\nint a;\n{% endhighlight %}', 'int a;'],
  ['{{< highlight c >}}\nint a;\n{{< /highlight >}}', 'int a;'],
  ['```\n{% raw %}a{% endraw %}\n```', '{% raw %}a{% endraw %}'],
])('a page outside its site is known by its tags, unless they are code: %j', async (page, text) => {
  inFolder({ 'a.md': page, 'config.toml': 'not = [toml', '_config.yml': 'a: 1' })
  expect(await convert('a.md')).toMatchObject({ stderr: '', text })
})
