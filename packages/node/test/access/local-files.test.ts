import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { IMAGES } from '@markset/core/assets/resources'
import { DEFAULT_LIMITS } from '@markset/core/diagnostics/limits'
import type { MarksetError } from '@markset/core/diagnostics/markset-error'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { openResources, type AccessOptions } from '../../src/access/resources.ts'
import { folderWith, serve } from './support.ts'

/** The text of what was read, or the code of the refusal. */
function read(access: AccessOptions, url: string, file?: string): Promise<string> {
  return openResources(access, { limits: DEFAULT_LIMITS })
    .read(url, file, IMAGES)
    .then(
      (bytes) => Buffer.from(bytes).toString(),
      (error: MarksetError) => error.code,
    )
}

describe('spellings of a path', () => {
  it.each([
    ['img/my shot.png', 'img/my shot.png'],
    ['./img/my%20shot.png', 'img/my shot.png'],
    ['img\\a.png', 'img/a.png'],
    ['img%5Ca.png', 'img/a.png'],
    ['a.png?raw=true', 'a.png'],
    ['a.png#light', 'a.png'],
    ['F#/a.png', 'F#/a.png'],
    ['100%.png', '100%.png'],
    ['a%20b.png', 'a%20b.png'],
    ['caf%C3%A9.png', 'cafe\u0301.png'],
    ['cafe\u0301.png', 'caf\u00e9.png'],
    ['../up.png', '../up.png'],
  ])('finds %s, from a document in a folder named C#', async (url, name) => {
    const baseDir = folderWith({ [join('C#', name)]: 'found' })
    expect(await read({ baseDir }, url, 'C#/doc.md')).toBe('found')
  })

  it("starts a leading slash at the site's public folder, then the repository's root, then the disk's", async () => {
    const workingDir = folderWith({
      'repo/.git/HEAD': '',
      'repo/a': 'repository',
      'repo/docs/a': 'near',
      'public/a': 'public',
    })
    const file = 'repo/docs/doc.md'
    expect(await read({ workingDir, publicDir: join(workingDir, 'public') }, '/a', file)).toBe('public')
    expect(await read({ workingDir }, '/a', file)).toBe('repository')
    expect(await read({ workingDir }, join(workingDir, 'repo/docs/a'), file)).toBe('near')
  })

  it('tells of files that were read or looked for', async () => {
    const [baseDir, onFile] = [folderWith({ a: 'a' }), vi.fn()]
    for (const url of ['a', 'absent', '../outside']) await read({ baseDir, onFile }, url)
    expect(onFile.mock.calls).toEqual([[join(baseDir, 'a')], [join(baseDir, 'absent')]])
  })
})

describe('confinement', () => {
  function confined() {
    const top = folderWith({ 'base/in': 'inside', 'base-2/secret': 'secret', secret: 'secret' })
    const baseDir = join(top, 'base')
    symlinkSync(join(top, 'secret'), join(baseDir, 'file-link'))
    symlinkSync(top, join(baseDir, 'folder-link'), 'junction')
    return { top, baseDir }
  }

  it('reads no file by default', async () => {
    expect(await read({}, join(folderWith({ a: 'a' }), 'a'))).toBe('access-denied')
  })

  it.each([
    '../secret',
    '..\\secret',
    '%2e%2e/secret',
    '..%2fsecret',
    '../base-2/secret',
    'file-link',
    'folder-link/secret',
    'folder-link/absent',
    '../absent',
  ])('refuses %s', async (url) =>
    expect(await read({ baseDir: confined().baseDir }, url)).toBe('access-denied'),
  )

  it('reads by absolute path, file: address or chapter path only what lies inside', async () => {
    const { top, baseDir } = confined()
    expect(await read({ baseDir }, join(baseDir, 'in'))).toBe('inside')
    expect(await read({ baseDir }, pathToFileURL(join(baseDir, 'in')).href)).toBe('inside')
    expect(await read({ baseDir }, join(top, 'secret'))).not.toBe('secret')
    expect(await read({ baseDir }, pathToFileURL(join(top, 'secret')).href)).toBe('access-denied')
    expect(await read({ baseDir }, 'secret', '../doc.md')).toBe('access-denied')
  })

  it('accepts a baseDir that is itself a link', async () => {
    const { baseDir } = confined()
    expect(await read({ baseDir: join(baseDir, 'folder-link/base') }, 'in')).toBe('inside')
  })

  it('lets the command read anywhere, unless it is given a root', async () => {
    const { top, baseDir } = confined()
    expect(await read({ workingDir: top }, '../secret', 'base/doc.md')).toBe('secret')
    expect(await read({ workingDir: top, baseDir }, '../secret', 'base/doc.md')).toBe('access-denied')
    expect(await read({ workingDir: top, baseDir }, 'in', 'base/doc.md')).toBe('inside')
  })

  it('lets no mixture of path pieces out', async () => {
    const { baseDir } = confined()
    const piece = fc.constantFrom(
      '../',
      '..\\',
      './',
      '%2e',
      '%2f',
      '%00',
      '?',
      '#',
      'in/',
      'folder-link/',
      'file-link',
      'base-2/',
    )
    const property = fc.asyncProperty(
      fc.constantFrom('./', '/.'),
      fc.array(piece, { maxLength: 6 }),
      async (start, pieces) => {
        expect(await read({ baseDir }, `${start}${pieces.join('')}secret`)).toMatch(
          /^(?:inside|access-denied|file-not-found|read-failed)$/,
        )
      },
    )
    await fc.assert(property, { seed: 4, numRuns: 200 })
  })

  it('never reads a file for a document from the web', async () => {
    const { origin } = await serve((request, response) => response.end(`served ${request.url}`))
    const workingDir = folderWith({ a: 'local' })
    const access = { workingDir, remote: true, allowPrivateNetwork: true }
    expect(await read(access, 'a', `${origin}/docs/doc.md`)).toBe('served /docs/a')
    expect(await read(access, pathToFileURL(join(workingDir, 'a')).href, `${origin}/doc.md`)).toBe(
      'access-denied',
    )
  })

  it('says that a folder is no file', async () => {
    expect(await read({ baseDir: folderWith({ 'a/b': '' }) }, 'a')).toBe('read-failed')
  })
})

describe('resolveResource', () => {
  it("is given the address with its chapter's folder, and needs no baseDir", async () => {
    const resolveResource = (url: string) => Buffer.from(url)
    expect(await read({ resolveResource }, 'a.png')).toBe('a.png')
    expect(await read({ resolveResource }, './a.png', 'C#/doc.md')).toBe('C%23/a.png')
    expect(await read({ resolveResource }, 'asset:7', 'one/doc.md')).toBe('asset:7')
  })

  it('has a default resolver that keeps to the rules', async () => {
    const baseDir = join(folderWith({ 'base/one/a': 'inside', secret: 'secret' }), 'base')
    expect(await read({ baseDir, resolveResource: (url, next) => next(url) }, 'a', 'one/doc.md')).toBe(
      'inside',
    )
    expect(await read({ baseDir, resolveResource: (_, next) => next('../secret') }, 'a')).toBe(
      'access-denied',
    )
  })

  it('makes a failure of its own a failure of that image', async () => {
    expect(await read({ resolveResource: () => Promise.reject(new Error('no')) }, 'a')).toBe('read-failed')
  })
})

it.each([
  ['data:text/plain;base64,aGVs%0AbG8=', 'hello'],
  ['data:image/svg+xml;utf8,<a b="100%" c="#é%23"/>', '<a b="100%" c="#é#"/>'],
  ['data:nothing', 'invalid-input'],
])('decodes %s', async (url, text) => expect(await read({}, url)).toBe(text))

it("takes GitHub's page about a file for the file", () => {
  const resources = openResources({}, { limits: DEFAULT_LIMITS })
  expect(resources.identify('https://github.com/a/b/blob/main/c.png?raw=true', undefined)).toBe(
    'https://github.com/a/b/raw/main/c.png',
  )
})
