import fc from 'fast-check'
import { expect, it } from 'vitest'
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts'
import { open as hugo } from '../../src/pipeline/dialects/hugo/hugo.ts'
import { open as jekyll } from '../../src/pipeline/dialects/jekyll/jekyll.ts'
import { Files } from '../../src/pipeline/project/files.ts'
import { Includes } from '../../src/pipeline/project/includes.ts'
import { sourceText } from '../../src/pipeline/project/source-text.ts'
import { Unsupported } from '../../src/pipeline/project/unsupported.ts'

const LIQUID =
  '{% if page.a %}~{% else %}~{% endif %}~{% for b in page.a %}~{%- endfor -%}~{{ b | size }}~{{ a[ | }}~{% raw %}~{% endraw %}~{% highlight c %}~{% endhighlight %}~{% capture c %}~{% endcapture %}~{{ c }}~{% include x %}~{::comment}~{:/}'
const SHORTCODES =
  '{{< highlight c >}}~{{< /highlight >}}~{{% tabs %}}~{{% /tabs %}}~{{< tab "a" >}}~{{< /tab >}}~{{< figure src="a" title="b" />}}~{{< ref "a" >}}~{{</* a */>}}~{{< a `b'

it.each([
  ['Liquid', jekyll, LIQUID],
  ['shortcodes', hugo, SHORTCODES],
])('any mixture of %s is rewritten, and every line keeps an origin', async (_, open, tags) => {
  const warn = () => {}
  const files = new Files(undefined, warn)
  const project = await open({ root: '/', data: {}, files, warn })
  const piece = fc.constantFrom(...tags.split('~'), '\n', '\n\n', '  ', '> ', '- ', '```', 'word')
  const keepsOrigins = fc.asyncProperty(fc.array(piece, { maxLength: 20, size: 'max' }), async (pieces) => {
    const includes = new Includes({ files, root: '/', limits: DEFAULT_LIMITS, warn })
    const page = { file: '/a.md', data: { a: [1, 2] }, includes, unsupported: new Unsupported(), warn }
    const { text, origins } = await project.rewrite(sourceText(pieces.join(''), 'a.md', 3), page)
    expect(origins).toHaveLength(text.split('\n').length)
  })
  await fc.assert(keepsOrigins, { seed: 13, numRuns: 200 })
})
