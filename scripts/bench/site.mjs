// How long `buildSite` takes over a generated site, against one `md2pdf` run on one of its pages.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { median, rounded, timeProcess } from './timing.mjs'

const WORDS =
  `the a of to and in with when each every server request route handler option value cache plugin client
  response header token session stream buffer returns accepts validates stores reads writes before after unless
  default timeout error payload method path query configuration application connection`.split(/\s+/)

const nameOf = (index) => `part-${Math.floor(index / 25)}/page-${index}.md`

/** About 3 KB, or two sheets: front matter, prose, links, a list, code and a table. No two pages are alike. */
function pageText(index, pageCount) {
  let state = index + 1
  const pick = () => WORDS[(state = (state * 48271) % 2147483647) % WORDS.length]
  const words = (count) => Array.from({ length: count }, pick).join(' ')
  const sentence = (count) => words(count).replace(/^./, (letter) => letter.toUpperCase())
  const paragraph = () =>
    `${sentence(18)}. ${sentence(9)} \`${pick()}${index}\` ${words(8)}. ${sentence(12)} **${words(2)}**.`
  const lines = (count, line) => Array.from({ length: count }, line).join('\n')
  const blocks = [
    `---\ntitle: Page ${index}\ndescription: ${sentence(12)}\n---`,
    `# Page ${index}`,
    `${paragraph()} See [the next page](../${nameOf((index + 1) % pageCount)}#usage).`,
    paragraph(),
    '## Usage',
    lines(5, () => `- ${sentence(10)}`),
    `\`\`\`js\n${lines(8, (_, line) => `const ${pick()}${line} = await ${pick()}.get('${pick()}', { retries: ${line} })`)}\n\`\`\``,
    paragraph(),
    '## Options',
    `| Option | Default | Meaning |\n| --- | --- | --- |\n${lines(5, () => `| \`${pick()}\` | ${pick()} | ${sentence(9)} |`)}`,
    paragraph(),
  ]
  return `${blocks.join('\n\n')}\n`
}

/**
 * Gives medians of whole processes in seconds, from interleaved runs, and their ratios to the single run.
 * The output folder is emptied before every build, as site generators do. `product` is a built or installed markset.
 */
export function measureSite({ product, pages = 500, rounds = 3 }) {
  const site = mkdtempSync(path.join(tmpdir(), 'markset-bench-'))
  const remove = (name) => rmSync(path.join(site, name), { recursive: true, force: true })
  const command = [path.join(product, 'dist/md2pdf.js'), nameOf(0), '-o', 'one.pdf', '--offline', '--quiet']
  const build = (cachedCount) => {
    const program = `
      import { buildSite } from ${JSON.stringify(pathToFileURL(path.join(product, 'dist/site.js')).href)}
      const { files } = await buildSite({ cacheDir: '.cache', siteUrl: 'https://example.org' })
      const cached = files.filter((file) => file.cached).length
      if (files.length !== ${pages} || cached !== ${cachedCount}) throw new Error(cached + ' of ' + files.length + ' cached')`
    writeFileSync(path.join(site, 'build.mjs'), program)
    remove('dist')
    return timeProcess(['build.mjs'], site)
  }

  try {
    for (let index = 0; index < pages; index++) {
      mkdirSync(path.dirname(path.join(site, nameOf(index))), { recursive: true })
      writeFileSync(path.join(site, nameOf(index)), pageText(index, pages))
    }
    const times = { single: [], cold: [], unchanged: [] }
    timeProcess(command, site)
    for (let round = 0; round < rounds; round++) {
      remove('.cache')
      times.cold.push(build(0))
      for (let repeat = 0; repeat < 3; repeat++) {
        times.single.push(timeProcess(command, site))
        times.unchanged.push(build(pages))
      }
    }
    const [single, cold, unchanged] = [times.single, times.cold, times.unchanged].map(median)
    const figures = { single, cold, unchanged, coldRatio: cold / single, unchangedRatio: unchanged / single }
    return {
      pages,
      ...Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, rounded(value)])),
    }
  } finally {
    remove('.')
  }
}
