import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { request, type IncomingMessage } from 'node:http'
import { delimiter, join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { eventually, inFolder, readPdf, saveByRename, start } from './support.ts'

const CHROMIUM = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find((path) => existsSync(path))

const pages = (count: number): string =>
  Array.from({ length: count }, (_, index) => `# Page ${index + 1}`).join('\n\n<!-- pagebreak -->\n\n')

async function startPreview(...args: string[]): Promise<string> {
  const { printed } = start(...args, '--preview', '--offline')
  await eventually(() => expect(printed.stdout).toContain('watching'))
  return /http:\S+/.exec(printed.stdout)![0]
}

async function statusOf(
  url: string,
  options: { path?: string; method?: string; host?: string },
): Promise<number> {
  const { host, ...rest } = options
  const asked = request(url, { ...rest, headers: host ? { host } : {}, agent: false }).end()
  const [response] = (await once(asked, 'response')) as [IncomingMessage]
  response.destroy()
  return response.statusCode!
}

describe('the preview server', () => {
  it('serves its own host, and nothing from the disk', async () => {
    inFolder({ 'a.md': 'A', 'b.md': pages(2), 'other.md': 'Other', 'look.toml': 'pageSize = [' })
    const url = await startPreview('a.md', 'b.md')
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
    expect(await statusOf(url, { host: 'localhost:9000' })).toBe(200)
    for (const host of ['example.com', 'localhost.example.com', '127.0.0.1.example.com']) {
      expect(await statusOf(url, { host, path: '/state' }), host).toBe(403)
    }
    for (const path of ['/a.md', '/a.pdf', '/../a.md', '/%2e%2e/a.md', '//', '/server.ts', '/pages/9.svg']) {
      expect(await statusOf(url, { path }), path).toBe(404)
    }
    expect(await statusOf(url, { method: 'POST' })).toBe(405)

    const state = async (query: string): Promise<unknown> => (await fetch(`${url}state?${query}`)).json()
    expect(await state('document=b.md')).toMatchObject({ documents: ['a.md', 'b.md'], pages: [{}, {}] })
    expect(await state('document=other.md&theme=look.toml')).toMatchObject({ document: 'a.md', notices: [] })
    const download = await fetch(`${url}document.pdf`)
    expect(Buffer.from(await download.arrayBuffer()).toString('latin1')).toBe(readFileSync('a.pdf', 'latin1'))
  })
})

describe('the preview page', () => {
  it('shows pages, follows saves, lists warnings, switches theme and downloads', async ({ skip }) => {
    if (!CHROMIUM) {
      console.warn('Skipping the preview in a browser: there is no Chromium on PATH.')
      skip('there is no Chromium on PATH')
    }
    inFolder({ 'a.md': pages(4) })
    const url = await startPreview('a.md')
    const { chromium } = await import('playwright-core')
    const args = [
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ]
    const browser = await chromium.launch({ executablePath: CHROMIUM, args, timeout: 0 })
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    page.setDefaultTimeout(120_000)
    const errors: Error[] = []
    page.on('pageerror', (error) => errors.push(error))
    const shows = (selector: string, text: string) => page.locator(selector, { hasText: text }).waitFor()
    const firstPage = 'document.querySelector("main img")'
    const corner = `(() => {
      const context = new OffscreenCanvas(1, 1).getContext('2d')
      context.drawImage(${firstPage}, -5, -5)
      return context.getImageData(0, 0, 1, 1).data.join()
    })()`

    await page.goto(url)
    await shows('#status', '4 pages')
    await eventually(async () => expect(await page.evaluate(`${firstPage}.naturalWidth`)).toBe(794))

    await page.evaluate('scrollTo(0, 2000)')
    saveByRename('a.md', pages(5))
    await shows('#status', '5 pages')
    expect(await page.evaluate('scrollY')).toBe(2000)

    saveByRename('a.md', `![alt](gone.png)\n\n${pages(5)}`)
    await shows('#notices', 'a.md:1:1')

    saveByRename('md2pdf.toml', 'tocc = true')
    await shows('#notices .error', 'md2pdf.toml:1:1')
    expect(await page.locator('main img').count()).toBe(5)
    saveByRename('md2pdf.toml', '')
    await shows('#status', '5 pages')

    await page.reload()
    await shows('#status', '5 pages')
    expect(await page.evaluate('scrollY')).toBe(2000)

    await page.evaluate('scrollTo(0, 0)')
    await page.selectOption('#theme', 'nord')
    await eventually(async () => expect(await page.evaluate(corner)).toBe('46,52,64,255'))

    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')])
    const bytes = readFileSync(await download.path())
    expect([download.suggestedFilename(), readPdf(bytes).texts.length]).toEqual(['a.pdf', 5])
    expect(bytes.equals(readFileSync('a.pdf'))).toBe(false)
    expect(errors).toEqual([])
  })
})
