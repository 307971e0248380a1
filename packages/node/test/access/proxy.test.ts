import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import { createServer as createSecureServer } from 'node:https'
import { type AddressInfo, connect, type Socket } from 'node:net'
import tls from 'node:tls'
import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { chooseProxy } from '../../src/access/choose-proxy.ts'
import { fetchBytes } from '../../src/access/fetch-bytes.ts'
import { certificateFor } from './certificate.ts'
import { serve } from './support.ts'

// Every name here resolves to loopback, the proxies connect nowhere else, and no variable is the machine's.

const LOOPBACK = [{ address: '127.0.0.1', family: 4 }]
const SITE = certificateFor('site.test')
const PROXY = certificateFor('proxy.test')

async function listen(server: Server): Promise<number> {
  const sockets: Socket[] = []
  server.on('connection', (socket) => sockets.push(socket))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy()
    server.close()
  })
  return (server.address() as AddressInfo).port
}

/** It answers plain requests itself, and leads every tunnel to one https server. */
async function startProxy({ status = 200, secure = false, location = '' } = {}) {
  const createContext = tls.createSecureContext
  const trust = vi
    .spyOn(tls, 'createSecureContext')
    .mockImplementation((options) => createContext({ ...options, ca: [SITE.cert, PROXY.cert] }))
  onTestFinished(() => trust.mockRestore())

  const asked: IncomingMessage[] = []
  const tunnelled: IncomingMessage[] = []
  const sitePort = await listen(
    createSecureServer(SITE, (request, response) => (tunnelled.push(request), response.end('by tunnel'))),
  )
  const proxy: Server = secure ? createSecureServer(PROXY) : createServer()
  proxy.on('request', (request, response) => {
    asked.push(request)
    response.writeHead(status, { location }).end('by proxy')
  })
  proxy.on('connect', (request, socket) => {
    asked.push(request)
    socket.on('error', () => undefined).write(`HTTP/1.1 ${status} Status\r\n\r\n`)
    if (status === 200) socket.pipe(connect(sitePort, '127.0.0.1').on('error', () => undefined)).pipe(socket)
  })
  return { host: `proxy.test:${await listen(proxy)}`, asked, tunnelled }
}

async function get(url: string, variables, { network = {}, ...options } = {} as Record<string, unknown>) {
  const { bytes } = await fetchBytes(url, {
    maxBytes: 99,
    proxy: true,
    network: {
      resolve: () => Promise.resolve(LOOPBACK),
      isPublic: () => true,
      variables,
      ...(network as object),
    },
    ...options,
  })
  return Buffer.from(bytes).toString()
}

const basic = (credentials: string) => `Basic ${Buffer.from(credentials).toString('base64')}`

describe('the choice of proxy', () => {
  it.each([
    ['http://a.test', { HTTP_PROXY: 'http://p:1', HTTPS_PROXY: 'http://s:1' }, 'http://p:1/'],
    ['https://a.test', { HTTP_PROXY: 'http://p:1', HTTPS_PROXY: 'http://s:1' }, 'http://s:1/'],
    ['https://a.test', { HTTP_PROXY: 'http://p:1' }, undefined],
    ['https://a.test', { https_proxy: 'lower:1', HTTPS_PROXY: 'upper:1' }, 'http://lower:1/'],
    ['https://a.test', { https_proxy: '', HTTPS_PROXY: ' upper:1 ' }, 'http://upper:1/'],
    ['http://a.test', { http_proxy: 'p:1', no_proxy: 'a.test', NO_PROXY: 'b.test' }, undefined],
    ['http://a.test', { HTTP_PROXY: 'p:1', REQUEST_METHOD: 'GET' }, undefined],
  ])('for %s with %o is %s', (url, variables, proxy) => {
    expect(chooseProxy(new URL(url), variables)?.url.href).toBe(proxy)
  })

  const isExcepted = (NO_PROXY: string, host: string) =>
    chooseProxy(new URL(`http://${host}`), { HTTP_PROXY: 'p:1', NO_PROXY }) === undefined

  it.each([
    ['*', 'a.test', true],
    ['b.test, A.TEST', 'a.test', true],
    ['a.test', 'www.a.test.', true],
    ['.a.test', 'a.test', true],
    ['*.a.test', 'www.a.test', true],
    ['a.test', 'aa.test', false],
    ['a.test:80', 'a.test', true],
    ['a.test:81', 'a.test', false],
    ['bücher.test', 'bücher.test', true],
    [',', 'a.test.', false],
    ['10.0.0.0/8', '10.1.2.3', true],
    ['10.0.0.0/8', '11.1.2.3', false],
    ['2.3', '10.1.2.3', false],
    ['::1', '[::1]:8', true],
    ['[::1]:9', '[::1]:8', false],
    ['10.0.0.0/8 fc00::/7', '[fd00::1]', true],
  ])('with NO_PROXY=%s, %s goes directly: %s', (list, host, expected) => {
    expect(isExcepted(list, host)).toBe(expected)
  })

  it('finds a host among any other entries', () => {
    const junk = fc.string({ unit: fc.constantFrom(...'01af.:/[]*%, é') })
    const property = fc.property(junk, fc.constantFrom('a.test', '10.1.2.3', '[::1]'), (other, host) =>
      isExcepted(`${other},${host}`, host),
    )
    fc.assert(property, { seed: 1, numRuns: 500 })
  })

  it.each(['socks5://me:secret@p:1', 'http://me:secret@'])(
    'refuses %s, and keeps the password to itself',
    (value) => {
      expect(() => chooseProxy(new URL('http://a.test'), { http_proxy: value })).toThrow(
        /^(?![^]*secret).*http_proxy is not/,
      )
    },
  )
})

describe.each(['http', 'https'])('an %s proxy', (scheme) => {
  const secure = scheme === 'https'

  it('is handed a plain address whole, with each set of credentials in its own header', async () => {
    const { host, asked } = await startProxy({ secure })
    const HTTP_PROXY = `${scheme}://me:p%40ss@${host}`
    expect(await get('http://you:word@site.test/a?b#c', { HTTP_PROXY })).toBe('by proxy')
    expect(asked.map(({ url }) => url)).toEqual(['http://site.test/a?b'])
    expect(asked[0]!.headers).toMatchObject({
      host: 'site.test',
      authorization: basic('you:word'),
      'proxy-authorization': basic('me:p@ss'),
    })
  })

  it('opens a tunnel for https, and neither end sees the credentials of the other', async () => {
    const { host, asked, tunnelled } = await startProxy({ secure })
    expect(await get('https://you:word@site.test/a', { HTTPS_PROXY: `${scheme}://me:pass@${host}` })).toBe(
      'by tunnel',
    )
    const seen = [...asked, ...tunnelled].map(({ method, url, headers }) => [
      `${method} ${url} ${headers.host}`,
      headers['proxy-authorization'],
      headers.authorization,
    ])
    expect(seen).toEqual([
      ['CONNECT site.test:443 site.test:443', basic('me:pass'), undefined],
      ['GET /a site.test', undefined, basic('you:word')],
    ])
  })
})

describe('a proxy', () => {
  it('is not used unless it is asked for, or for a host in NO_PROXY', async () => {
    const { host, asked } = await startProxy()
    const { origin } = await serve((_, response) => response.end('directly'))
    expect(await get(origin, { HTTP_PROXY: host }, { proxy: undefined })).toBe('directly')
    expect(await get(origin, { HTTP_PROXY: host, NO_PROXY: '127.0.0.1' })).toBe('directly')
    expect(asked).toEqual([])
  })

  it('is chosen again after a redirect', async () => {
    const { origin } = await serve(({ headers }, response) =>
      response.end(`${headers['proxy-authorization']}`),
    )
    const { host } = await startProxy({ status: 302, location: origin })
    expect(await get('http://site.test', { HTTP_PROXY: `me:pass@${host}`, NO_PROXY: '127.0.0.1' })).toBe(
      'undefined',
    )
  })

  it.each(['other.test', '127.0.0.1'])(
    "cannot pass off another site's certificate as that of %s",
    async (name) => {
      const { host, tunnelled } = await startProxy()
      await expect(get(`https://${name}`, { HTTPS_PROXY: host })).rejects.toThrow('ALTNAME_INVALID')
      expect(tunnelled).toEqual([])
    },
  )

  it.each([
    ['http', 407],
    ['https', 407],
    ['https', 403],
  ])('is named when it refuses %s with %i', async (scheme, status) => {
    const { host } = await startProxy({ status })
    await expect(get(`${scheme}://site.test`, { [`${scheme}_proxy`]: host })).rejects.toThrow(
      `the proxy in ${scheme}_proxy answered with status ${status}`,
    )
  })

  it('is named when it cannot be reached, and is never gone round', async () => {
    const { origin, port, requests } = await serve((_, response) => response.end())
    const network = { resolve: () => Promise.reject(new Error('no such name')) }
    await expect(get(origin, { HTTP_PROXY: `proxy.test:${port}` }, { network })).rejects.toThrow(
      'the proxy in HTTP_PROXY cannot be reached',
    )
    expect(requests).toEqual([])
  })

  it('may be silent no longer than a server', async () => {
    const port = await listen(createServer().on('connect', () => undefined))
    await expect(
      get('https://site.test', { HTTPS_PROXY: `127.0.0.1:${port}` }, { timeout: 60 }),
    ).rejects.toThrow('in time')
  })
})

describe('the address rules behind a proxy', () => {
  const onlyTheProxy = (otherwise: () => Promise<never>) => ({
    resolve: (name: string) => (name === 'proxy.test' ? Promise.resolve(LOOPBACK) : otherwise()),
    isPublic: () => false,
  })
  const withoutDns = onlyTheProxy(() => Promise.reject(new Error('no such name')))

  it.each(['http://site.test', 'https://site.test', 'http://127.0.0.1'])(
    'refuse %s if its address is private',
    async (url) => {
      const { host, asked } = await startProxy()
      const [variables, network] = [{ http_proxy: host, https_proxy: host }, { isPublic: () => false }]
      await expect(get(url, variables, { network })).rejects.toMatchObject({ code: 'access-denied' })
      expect(asked).toEqual([])
      expect(await get(url, variables, { network, allowPrivateNetwork: true })).toMatch(/^by /)
    },
  )

  it('are checked again after a redirect', async () => {
    const { host, asked } = await startProxy({ status: 302, location: 'http://inner.test' })
    const network = { isPublic: vi.fn().mockReturnValueOnce(true).mockReturnValue(false) }
    await expect(get('http://site.test', { http_proxy: host }, { network })).rejects.toThrow('private')
    expect(asked).toHaveLength(1)
  })

  it.each([
    ['fails', withoutDns],
    ['never answers', onlyTheProxy(() => new Promise(() => undefined))],
  ])('leave a name to a proxy, itself private, where DNS %s', async (_, network) => {
    const { host } = await startProxy()
    expect(await get('http://site.test', { http_proxy: host }, { network, timeout: 1_500 })).toBe('by proxy')
  })

  it.each(['wiki', 'wiki.', 'a.localhost', 'wiki.internal', 'printer.local.'])(
    'refuse %s even without DNS',
    async (name) => {
      const { host, asked } = await startProxy()
      await expect(get(`http://${name}`, { http_proxy: host }, { network: withoutDns })).rejects.toThrow(
        'private',
      )
      expect(asked).toEqual([])
    },
  )
})
