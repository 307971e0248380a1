import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync } from 'node:fs'
import { readFile, rm } from 'node:fs/promises'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { json } from 'node:stream/consumers'
import { fromRoot } from '../set-up/run.mjs'

const MERMAID = fromRoot('packages/core/node_modules/mermaid/dist')
const FACES = { '400Regular': '400', '400Regular_Italic': '400', '700Bold': '700', '700Bold_Italic': '700' }
/** Where Mermaid names one of these, we use the document's font, so the browser must too. */
const FAMILIES = ['Inter', 'trebuchet ms', 'Open Sans', 'Arial']

function fontRules() {
  return Object.entries(FACES).flatMap(([face, weight]) => {
    const data = readFileSync(fromRoot(`fonts/Inter_${face}.ttf`), 'base64')
    const style = `font-weight: ${weight}; font-style: ${face.endsWith('Italic') ? 'italic' : 'normal'}`
    return FAMILIES.map(
      (name) => `@font-face { font-family: "${name}"; ${style}; src: url(data:font/ttf;base64,${data}) }`,
    )
  })
}

/** Draws the examples with Mermaid's own package, in a Chromium that can reach only this process. */
export async function drawInChromium(examples, config) {
  const { promise: finished, resolve, reject } = withResolvers()
  const pages = {
    '/': [
      'text/html',
      '<!doctype html><body style="width: 1200px; margin: 0"><script type="module" src="/page.js"></script>',
    ],
    '/page.js': ['text/javascript', readFileSync(path.join(import.meta.dirname, 'page.js'))],
    '/job': ['application/json', JSON.stringify({ examples, config, fonts: fontRules().join('\n') })],
  }
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1')
    if (pathname === '/results') resolve(await json(request))
    const script = pathname.startsWith('/mermaid/') && path.join(MERMAID, pathname.slice('/mermaid/'.length))
    const [type, body] = pages[pathname] ?? [
      'text/javascript',
      script && (await readFile(script).catch(() => '')),
    ]
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body || '')
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')

  const profile = mkdtempSync(path.join(tmpdir(), 'markset-chromium-'))
  const flags = [
    ...['--headless', '--no-sandbox', '--disable-gpu', '--font-render-hinting=none', '--no-proxy-server'],
    ...['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    ...['--screen-info={1920x1080}', '--window-size=1920,1080', `--user-data-dir=${profile}`],
  ]
  const address = `http://127.0.0.1:${server.address().port}/`
  const browser = spawn(process.env.CHROMIUM ?? 'chromium', [...flags, address], {
    stdio: 'ignore',
    env: { ...process.env, TZ: 'UTC' },
  })
  const closed = new Promise((done) => browser.on('close', done))
  browser.on('error', reject).on('exit', () => reject(new Error('Chromium ended before it had drawn all')))
  try {
    return await finished
  } finally {
    browser.kill()
    server.close().closeAllConnections()
    await closed
    // Its helper processes may still be writing there.
    await rm(profile, { recursive: true, force: true, maxRetries: 5 }).catch(() =>
      console.warn(`${profile} is left`),
    )
  }
}

function withResolvers() {
  const handles = {}
  return Object.assign(handles, {
    promise: new Promise((resolve, reject) => Object.assign(handles, { resolve, reject })),
  })
}
