import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { lacksHosts, makeHostSite, runHost, serveHost } from './support/hosts.ts'
import { picture, readPdf } from './support/sites.ts'

describe.skipIf(lacksHosts)('Vite', () => {
  let root: string

  beforeAll(() => {
    root = makeHostSite(['vite'], {
      'vite.config.js': `
        import markset from 'markset/vite'
        export default { base: '/app/', plugins: [markset({ include: 'help', siteUrl: 'https://example.org/app/' })] }`,
      'index.html': '<script type="module" src="/main.js"></script>',
      'main.js': `import { pdfUrl } from 'virtual:markset'\nconsole.log(pdfUrl('help/keys.md'))`,
      'README.md': '# Not included',
      'help/keys.md': '# Keys\n\n![map](/map.png) See [mice](mice.md).',
      'help/mice.md': '# Mice',
      'public/map.png': picture(33),
    })
  })

  test('prints the included Markdown into the output folder', async () => {
    await runHost('vite', ['build'], root)
    const pdf = readPdf(join(root, 'dist/help/keys.pdf'))
    expect(pdf).toMatchObject({ text: 'Keys See mice.', imageWidths: [33] })
    expect(pdf.outsideLinks).toEqual(['https://example.org/app/help/mice.html'])
    expect(existsSync(join(root, 'dist/README.pdf'))).toBe(false)
  })

  test('prints nothing in a server build, where virtual:markset gives the address', async () => {
    await runHost('vite', ['build', '--ssr', 'main.js', '--outDir', 'server'], root)
    expect(readdirSync(join(root, 'server'))).not.toContain('help')
    const printed: unknown[] = []
    new Function('console', readFileSync(join(root, 'server/main.js'), 'utf8'))({
      log: (url) => printed.push(url),
    })
    expect(printed).toEqual(['/app/help/keys.pdf'])
  })

  test('serves a PDF in the dev server', async () => {
    const get = await serveHost('vite', ['--host', '127.0.0.1'], root)
    expect(readPdf((await get('/app/help/mice.pdf')).bytes).text).toBe('Mice')
  })
})
