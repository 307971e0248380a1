import { expect, it, onTestFinished, vi } from 'vitest'
import { serve } from '../../node/test/access/support.ts'
import { inFolder, run, svgImage } from './support.ts'

it('fetches a document and its images through the proxy, unless `proxy` is off', async () => {
  inFolder()
  const answer = ({ url = '' }, response) =>
    response.end(url.endsWith('.md') ? '![x](x.svg)' : svgImage('red'))
  const [site, proxy] = [await serve(answer), await serve(answer)]
  onTestFinished(() => void vi.unstubAllEnvs())
  vi.stubEnv('http_proxy', proxy.origin)
  vi.stubEnv('no_proxy', 'other.test')
  const args = ['-u', `${site.origin}/a.md`, '--allow-private-network']

  expect(await run(...args)).toMatchObject({ status: 0, stderr: '' })
  expect([proxy.requests, site.requests]).toEqual([[`${site.origin}/a.md`, `${site.origin}/x.svg`], []])
  expect(await run(...args, '-V', 'proxy=false')).toMatchObject({ status: 0, stderr: '' })
  expect([proxy.requests.length, site.requests]).toEqual([2, ['/a.md', '/x.svg']])
})
