import dns from 'node:dns'
import type { RequestListener } from 'node:http'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import manifest from '../../../../package.json' with { type: 'json' }
import { fetchBytes } from '../../src/access/fetch-bytes.ts'
import { createFetchQueue } from '../../src/access/fetch-queue.ts'
import type { Network } from '../../src/access/network.ts'
import { isPublicAddress } from '../../src/access/public-address.ts'
import { PassingError, readRetryAfter, retrySchedule } from '../../src/access/retry.ts'
import { serve } from './support.ts'

// Every address that is fetched here leads to a loopback server of the test's own, with or without the guard.

const LOOPBACK = [{ address: '127.0.0.1', family: 4 }]
const toLoopback: Network = { resolve: () => Promise.resolve(LOOPBACK), isPublic: isPublicAddress }
const TRUSTING = { maxBytes: 1_000, allowPrivateNetwork: true, network: toLoopback }
const text = (bytes: Uint8Array): string => Buffer.from(bytes).toString()

function queueOf(options) {
  const enqueue = createFetchQueue(options)
  return (url) => enqueue(url, options.maxBytes)
}

describe('isPublicAddress', () => {
  it.each(
    `0.0.0.0 127.0.0.1 127.9.9.9 10.1.2.3 172.16.0.1 172.31.255.255 192.168.0.1 169.254.1.1 100.64.0.1 192.0.0.8
    198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255 :: ::1 fe80::1 fe80::1%eth0 fc00::1 fd12::1 fec0::1 ff02::1
    ::ffff:127.0.0.1 ::ffff:a00:1 ::10.0.0.1 ::a00:1 64:ff9b::a00:1 64:ff9b:1::1 2002:a00:1:: 2001::1 2001:db8::1
    0x7f.1 nonsense`.split(/\s+/),
  )('says no to %s', (address) => expect(isPublicAddress(address)).toBe(false))

  it.each(['11.0.0.1', '172.32.0.1', '100.128.0.1', '2a00::1', '::ffff:11.0.0.1', '64:ff9b::b00:1'])(
    'says yes to %s',
    (address) => expect(isPublicAddress(address)).toBe(true),
  )
})

describe('the guard', () => {
  it.each(['127.0.0.1', '0x7f.1', '2130706433', '[::ffff:127.0.0.1]', 'localhost'])(
    'refuses %s before connecting',
    async (host) => {
      const { port, requests } = await serve((_, response) => response.end())
      const fetching = fetchBytes(`http://${host}:${port}/`, { maxBytes: 9, network: toLoopback })
      await expect(fetching).rejects.toMatchObject({ code: 'access-denied' })
      expect(requests).toEqual([])
    },
  )

  it('refuses a name of which any one address is private', async () => {
    const { port, requests } = await serve((_, response) => response.end())
    const isPublic = vi.fn().mockReturnValueOnce(true).mockReturnValue(false)
    const network = { resolve: () => Promise.resolve([...LOOPBACK, ...LOOPBACK]), isPublic }
    await expect(fetchBytes(`http://localhost:${port}/`, { maxBytes: 9, network })).rejects.toThrow('private')
    expect(requests).toEqual([])
  })

  it('checks again after a redirect', async () => {
    const inner = await serve((_, response) => response.end())
    const outer = await serve((_, response) => response.writeHead(302, { location: inner.origin }).end())
    const network = { ...toLoopback, isPublic: vi.fn().mockReturnValueOnce(true).mockReturnValue(false) }
    await expect(fetchBytes(outer.origin, { maxBytes: 9, network })).rejects.toThrow('private')
    expect([outer.requests, inner.requests]).toEqual([['/'], []])
  })

  it('connects to the address that it checked, and never asks the system', async () => {
    const { port } = await serve((request, response) => response.end(request.headers.host))
    const system = vi.spyOn(dns, 'lookup').mockImplementation(() => {
      throw new Error('a second look-up')
    })
    onTestFinished(() => system.mockRestore())
    const resolve = vi.fn(() => Promise.resolve(LOOPBACK))
    const { bytes } = await fetchBytes(`http://localhost:${port}/`, {
      maxBytes: 99,
      network: { resolve, isPublic: () => true },
    })
    expect(text(bytes)).toBe(`localhost:${port}`)
    expect([resolve.mock.calls.length, system.mock.calls.length]).toEqual([1, 0])
  })

  it('follows no redirect to a file', async () => {
    const { origin } = await serve((_, response) =>
      response.writeHead(301, { location: import.meta.url }).end(),
    )
    await expect(fetchBytes(origin, TRUSTING)).rejects.toMatchObject({ code: 'access-denied' })
  })
})

describe('fetchBytes', () => {
  it('follows redirects, decompresses, and says where it ended', async () => {
    const { origin } = await serve((request, response) => {
      if (request.url === '/a') response.writeHead(307, { location: 'b' }).end()
      else
        response.writeHead(200, { 'content-encoding': 'gzip', 'content-type': 'text/x' }).end(gzipSync('hi'))
    })
    const { bytes, ...rest } = await fetchBytes(`${origin}/a`, TRUSTING)
    expect([text(bytes), rest]).toEqual(['hi', { url: `${origin}/b`, contentType: 'text/x' }])
  })

  it.each<[string, RequestListener, RegExp]>([
    ['an error status', (_, response) => response.writeHead(404).end(), /status 404/],
    ['a loop', (_, response) => response.writeHead(302, { location: '/' }).end(), /redirects/],
    ['a large body', (_, response) => response.write('x'.repeat(2_000)), /larger/],
    [
      'a body that grows',
      (_, response) =>
        response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('x'.repeat(99_000))),
      /larger/,
    ],
    [
      'a broken body',
      (_, response) => response.writeHead(200, { 'content-length': 9 }).write('x', () => response.destroy()),
      /failed/,
    ],
  ])('fails clearly on %s', async (_, listener, reason) => {
    await expect(fetchBytes((await serve(listener)).origin, TRUSTING)).rejects.toThrow(reason)
  })

  it.each([
    ['UTF-8', Buffer.from('/图 é.png?q=ü'), '/%E5%9B%BE%20%C3%A9.png?q=%C3%BC'],
    ['Latin-1', Buffer.from('/é.png', 'latin1'), '/%E9.png'],
  ])('follows a Location in raw %s', async (_, location, path) => {
    const { origin, requests } = await serve(({ url, socket }, response) => {
      if (url !== '/') return response.end()
      socket.end(`HTTP/1.1 302 Found\r\nLocation: ${location.toString('latin1')}\r\n\r\n`, 'latin1')
    })
    await fetchBytes(origin, TRUSTING)
    expect(requests).toEqual(['/', path])
  })

  it('says what it is, with its version', async () => {
    const { origin } = await serve(({ headers }, response) => response.end(headers['user-agent']))
    expect(text((await fetchBytes(origin, TRUSTING)).bytes)).toBe(`markset/${manifest.version}`)
  })

  it('gives up on a body that stalls, and on a name that never resolves', async () => {
    const { origin, port } = await serve((_, response) => response.write('x'))
    await expect(fetchBytes(origin, { ...TRUSTING, timeout: 100 })).rejects.toThrow('in time')
    const network = { ...toLoopback, resolve: () => new Promise<never>(() => undefined) }
    await expect(
      fetchBytes(`http://localhost:${port}`, { ...TRUSTING, network, timeout: 40 }),
    ).rejects.toThrow('in time')
  })

  it('stops when the signal aborts', async () => {
    const controller = new AbortController()
    const { origin } = await serve(() => controller.abort())
    await expect(fetchBytes(origin, { ...TRUSTING, signal: controller.signal })).rejects.toMatchObject({
      code: 'aborted',
    })
  })
})

describe('a retry', () => {
  it.each<[string, RequestListener]>([
    ['429', (_, response) => response.writeHead(429).end()],
    ['503', (_, response) => response.writeHead(503, { 'retry-after': 0 }).end()],
    ['a reset', ({ socket }) => socket.resetAndDestroy()],
    [
      'a reset within the body',
      (_, response) => response.writeHead(200, { 'content-length': 9 }).write('x', () => response.destroy()),
    ],
  ])('follows %s', async (_, fail) => {
    const { origin, requests } = await serve((request, response) =>
      requests.length === 1 ? fail(request, response) : response.end('ok'),
    )
    expect([text((await fetchBytes(origin, TRUSTING)).bytes), requests.length]).toEqual(['ok', 2])
  })

  it.each([
    [404, {}, 1],
    [500, {}, 1],
    [503, {}, 3],
    [429, { 'retry-after': 3_600 }, 1],
  ])('leaves status %i with %o after %i requests', async (status, headers, count) => {
    const { origin, requests } = await serve((_, response) => response.writeHead(status, headers).end())
    await expect(fetchBytes(origin, TRUSTING)).rejects.toThrow(`status ${status}`)
    expect(requests).toHaveLength(count)
  })

  it('waits as long as the server asks, while that fits in the timeout', () => {
    const waitsFor = (...asked: number[]) =>
      asked.map((ms) => new PassingError('', ms)).map(retrySchedule(6_000))
    expect(waitsFor(0, 0, 0)).toEqual([200, 600, undefined])
    expect(waitsFor(4_000, 4_000)).toEqual([4_000, undefined])
  })

  it('reads Retry-After as seconds or a date, and anything else as no wait', () => {
    expect(readRetryAfter('2')).toBe(2_000)
    expect(readRetryAfter('Sun, 04 May 2031 10:00:03 GMT', 'Sun, 04 May 2031 10:00:00 GMT')).toBe(3_000)
    expect(readRetryAfter('soon')).toBe(0)
    fc.assert(
      fc.property(fc.string(), fc.string(), (header, date) => readRetryAfter(header, date) >= 0),
      { seed: 1 },
    )
  })

  it('is not made once the signal aborts', async () => {
    const controller = new AbortController()
    const { origin, requests } = await serve((_, response) =>
      response.writeHead(429, { 'retry-after': 5 }).end(),
    )
    const options = { ...TRUSTING, signal: controller.signal, onAnswer: () => controller.abort() }
    await expect(fetchBytes(origin, options)).rejects.toMatchObject({ code: 'aborted' })
    expect(requests).toHaveLength(1)
  })
})

describe('the queue', () => {
  const many = (origin: string, count: number): URL[] =>
    Array.from({ length: count }, (_, index) => new URL(`/${index}`, origin))

  it('asks a server for a few at a time', async () => {
    let [open, most] = [0, 0]
    const { origin } = await serve((_, response) => {
      most = Math.max(most, ++open)
      setTimeout(() => (open--, response.end('ok')), 10)
    })
    const bodies = await Promise.all(many(origin, 30).map(queueOf(TRUSTING)))
    expect(bodies.map(text)).toEqual(Array(30).fill('ok'))
    expect(most).toBeLessThanOrEqual(6)
  })

  it('spends one timeout on all the badges of a silent server, and still serves the others', async () => {
    const silent = await serve(() => undefined)
    const working = await serve((_, response) => response.end('ok'))
    const urls = [...many(silent.origin, 90), new URL(working.origin)]
    const results = await Promise.allSettled(urls.map(queueOf({ ...TRUSTING, timeout: 1_000 })))
    expect(results.map(({ status }) => status)).toEqual([...Array<string>(90).fill('rejected'), 'fulfilled'])
    expect(silent.requests.length).toBeLessThanOrEqual(6)
  })

  it('stops retrying a server that stays busy', async () => {
    const { origin, requests } = await serve((_, response) => response.writeHead(503).end())
    await Promise.allSettled(many(origin, 60).map(queueOf(TRUSTING)))
    expect(requests).toHaveLength(60 + 2 * 6)
  })

  it('stops trying when many servers are silent and none answers', async () => {
    const resolve = vi.fn(() => new Promise<never>(() => undefined))
    const servers = await Promise.all(Array.from({ length: 40 }, () => serve(() => undefined)))
    const enqueue = queueOf({ ...TRUSTING, timeout: 40, network: { ...toLoopback, resolve } })
    await Promise.allSettled(servers.map(({ port }) => enqueue(new URL(`http://localhost:${port}`))))
    expect(resolve.mock.calls.length).toBeLessThan(24)
  })
})
