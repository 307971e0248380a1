import { fileURLToPath } from 'node:url'
import { parse } from 'smol-toml'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { renderJob } from '../src/run/render-job.ts'
import { createReporter } from '../src/run/report.ts'
import { inFolder, readPdf, run, write } from './support.ts'

async function warningsOf(markdown: string, ...flags: string[]) {
  inFolder({ 'a.md': markdown })
  const { warnings } = JSON.parse((await run('a.md', '--json', '--dry-run', '--offline', ...flags)).stdout)
  return warnings.map(({ line, message }) => `${line} ${message.replace(' cannot be carried out', '')}`)
}

describe('markup for a tool, in a file of no known dialect', () => {
  it('warns once for each kind, with its first line and a count', async () => {
    const page = [
      '# T',
      '{% youtube a_b %} and {% youtube c_d %}',
      '{% if x %}y{% else %}z{% endif %}',
      '{{< gallery dir="x" >}}',
      '{{#include a.rs}}',
      '[a]({{ site.repo }}/x)',
      '<%= name %>',
      '{!docs/a.py!}',
      '<!--@include: ./a.md-->',
      '```{toctree}\na\n```',
      '::: pkg.module.Class',
    ]
    expect(await warningsOf(page.join('\n\n'))).toEqual([
      '3 the tag {% youtube %} (2 times, first here)',
      '5 the tag {% if %}',
      '7 the shortcode {{< gallery >}}',
      '9 the directive {{#include}}',
      '11 a template expression',
      '13 a template tag <% %>',
      '23 an mkdocstrings directive',
      "15 a plugin's include",
      '17 an include of VitePress',
      '19 the directive {toctree}',
    ])
  })

  it('leaves alone prose and code that look like it', async () => {
    const page = [
      'Dear {{name}}, 5% of {a, b} is {%} of ${{ secrets.X | y }}, and \\{% this %} is escaped.',
      '`{% include a %}`, <code>{{ site.a }}</code>, $x^{{a|b}}$ <!-- {% old %} -->',
      '````\n{% if a %}\n```dataview\n````',
      '    {{< gallery >}}',
      '!!! note\n    `{% a %}`\n\n    ```\n    {% b %}\n    ```',
      '::: tip\nimport duties from abroad\n:::',
      '--8<-- cut here --8<--',
    ]
    expect(await warningsOf(page.join('\n\n'))).toEqual([])
  })

  it('is only text under --dialect none', async () => {
    expect(await warningsOf('{% youtube a %}', '--dialect', 'none')).toEqual([])
  })
})

describe('a long run', () => {
  const pictures = (count: number) => Array.from({ length: count }, (_, n) => `![](${n}.png)`).join('\n\n')
  const count = (text: string) => text.match(/warning:/g)?.length

  it('groups its warnings, and gives all under --verbose and --json', async () => {
    inFolder({ 'a.md': `${pictures(20)}\n\n{% a %} {% b %} {% c %} {% d %} {% e %}` })
    const { stderr } = await run('a.md')
    expect(count(stderr)).toBe(8)
    expect(stderr).toMatch(/a\.md:5:.*\n.*hint.*\n {2}and 17 more of this kind/)
    expect(count((await run('a.md', '--verbose')).stderr)).toBe(25)
    expect(JSON.parse((await run('a.md', '--json')).stdout).warnings).toHaveLength(25)
  })

  it('groups across the documents of a batch', async () => {
    inFolder({ 'a.md': pictures(13), 'b.md': pictures(5) })
    const { stderr, stdout } = await run('a.md', 'b.md', '--out-dir', 'out', '-j', '1')
    expect([count(stderr), /and (\d+) more/.exec(stderr)?.[1]]).toEqual([3, '15'])
    expect(stdout).toContain('18 warnings')
  })

  it('tells of each stage of a book', async () => {
    const steps = []
    const inputs = ['# A', '# B'].map((markdown) => ({ kind: 'string', markdown }))
    const options = { format: 'pdf', systemFonts: false }
    const job = { inputs, format: 'pdf', config: { settings: {} }, options, fonts: [], settingsFiles: [] }
    await renderJob(job, false, (step) => steps.push(Object.values(step).join(' ')))
    expect(steps).toEqual(['reading', 'reading 1 2', 'typesetting', 'writing 1 2', 'writing 2 2'])
  })

  it.each([true, false])('shows progress after a second, only on a terminal (%s)', (isTTY) => {
    let printed = ''
    const stderr = { isTTY, write: (text) => (printed += text) }
    const spy = vi.spyOn(process, 'stderr', 'get').mockReturnValue(stderr)
    vi.useFakeTimers().stubEnv('TERM', 'xterm')
    onTestFinished(() => void (spy.mockRestore(), vi.useRealTimers().unstubAllEnvs()))
    const reporter = createReporter({})
    reporter.started(1)
    reporter.progressed({ stage: 'writing', done: 3, total: 6 })
    vi.advanceTimersByTime(900)
    expect(printed).toBe('')
    vi.advanceTimersByTime(100)
    reporter.finished({ files: [], warnings: [] })
    vi.advanceTimersByTime(1000)
    expect(printed).toBe(isTTY ? `writing ${'█'.repeat(12)}${'░'.repeat(12)} 3/6, 1 s\r\x1B[K` : '')
  })
})

describe("a project's book", () => {
  const book = (a: string) => ({
    'book.toml': '[book]\ntitle = "T"',
    'src/SUMMARY.md': '# P\n- [A](a.md)\n  - [B](b.md)\n- [C](c.md)',
    'src/a.md': `# A\n\n${a}`,
    'src/b.md': '# B\n\nbeta',
    'src/c.md': '# C\n\ngamma',
  })

  it('starts a page for a chapter, and lets its sections run on', async () => {
    inFolder(book('alpha'))
    await run('.', '-o', 'out.pdf')
    const pages = readPdf('out.pdf').texts.slice(2)
    expect(pages.map((text) => text.match(/alpha|beta|gamma/g))).toEqual([['alpha', 'beta'], ['gamma']])
  })

  it.each(['p { text-transform: uppercase }', ':root { --a: uppercase } body { text-transform: var(--a) }'])(
    "keeps a page's style to that page: %s",
    async (css) => {
      inFolder(book(`<style>${css} @page { size: A6 }</style>\n\nalpha`))
      const { stderr } = await run('.', '-o', 'out.pdf')
      const { texts, size } = readPdf('out.pdf')
      expect(texts.join().match(/alpha|beta|gamma/gi)).toEqual(['ALPHA', 'beta', 'gamma'])
      expect(size).toEqual([595, 842])
      expect(stderr).toContain('@page without a name')
    },
  )

  it('has its settings in --print-effective-config, which give the same book when fed back', async () => {
    inFolder()
    const project = fileURLToPath(new URL('../../../fixtures/projects/mdbook', import.meta.url))
    const { stdout } = await run(project, '-o', 'a.pdf', '--print-effective-config')
    await run(project, '-o', 'a.pdf')
    const { title, texts } = readPdf('a.pdf')
    expect(parse(stdout)).toMatchObject({
      toc: true,
      titlePage: true,
      pageNumbers: true,
      metadata: { title },
    })
    write({ 'all.toml': stdout })
    await run(project, '-o', 'b.pdf', '-c', 'all.toml')
    expect(readPdf('b.pdf').texts).toEqual(texts)
  })
})
