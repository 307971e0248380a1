import { afterEach, describe, expect, it, vi } from 'vitest'
import { holds } from '../../support/leaves.ts'
import { draw, onePicture, tryToDraw } from './draw.ts'

const drawn = async (source: string, options = {}) => JSON.stringify((await draw(source, options)).leaves)

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

describe('a diagram', () => {
  it('sets no global, and leaves Math.random alone', async () => {
    const before = [Reflect.ownKeys(globalThis), Math.random, Date]
    await draw('graph TD\na-->b')
    await draw('pie\n"a": 1')
    await draw('architecture-beta\nservice a(server)[A]')
    await draw('graph { a }', { language: 'dot' })
    expect([Reflect.ownKeys(globalThis), Math.random, Date]).toEqual(before)
  })

  it.each([
    ['sequenceDiagram\nA->>B: some words', '{ theme: dark, sequence: { mirrorActors: false, width: 400 } }'],
    ['journey\nsection S\nWalk: 4: Me', '{ journey: { width: 300, actorColours: [red] } }'],
    ['C4Context\nPerson(a, "A")', '{ c4: { width: 500 } }'],
  ])('is not changed by the settings of one before it or beside it: %s', async (source, config) => {
    const other = `---\nconfig: ${config}\n---\n${source}`
    const alone = await drawn(source)
    const [changed, beside] = await Promise.all([drawn(other), drawn(source), drawn(other)])
    expect(changed).not.toBe(alone)
    expect([beside, await drawn(source)]).toEqual([alone, alone])
  })

  it('is the same on any day and in any time zone', async () => {
    const source =
      'gantt\ndateFormat YYYY-MM-DD HH:mm\nOne :one, after nothing, 3d\nTwo :2031-03-29 12:00, 3d'
    const here = await drawn(source)
    vi.stubEnv('TZ', 'Europe/Berlin')
    vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2031, 2, 30) })
    expect(await drawn(source)).toBe(here)
  })

  it("marks today only at the document's date", async () => {
    const linesOn = async (date?: string) =>
      (await draw('gantt\nOne :2031-03-01, 30d', { date })).lines.length
    const plain = await linesOn()
    const dates = ['2031-03-10', '10 March 2031', '2040-01-01', 'Draft 2']
    expect(await Promise.all(dates.map(linesOn))).toEqual([plain + 1, plain + 1, plain, plain])
  })

  it('keeps safe links over their nodes, whatever security level it asks for', async () => {
    const source = `%%{init: {"securityLevel": "loose"}}%%
      graph TD
      a --> b --> c["<a href='file:///x'>c</a>"] --> d
      click a "https://example.com/"
      click b "javascript:alert(1)"
      click d call alert()`
    const { drawing, warnings } = await tryToDraw(source)
    expect(drawing?.links.map(({ url, label }) => [url, label])).toEqual([['https://example.com/', 'a']])
    expect(warnings.map(({ code }) => code)).toEqual(['unsafe-link', 'unsafe-link'])
    const { label } = await draw('graph TD\na --> b --> c --> d')
    expect(['a', 'b'].map((name) => holds(drawing!.links[0], label(name).box))).toEqual([true, false])
  })

  it.each([
    ['mermaid', 'graph TD\na@{ img: "secret.png" }'],
    ['mermaid', `graph TD\na["<img src='secret.png'> x"]`],
    ['dot', 'graph { a [image="secret.png"] }'],
  ])('asks the access rules for its pictures: %s %s', async (language, source) => {
    const asked: string[] = []
    const { drawing, warnings } = await tryToDraw(source, { language, context: onePicture(asked) })
    expect([drawing !== undefined, asked]).toEqual([true, ['secret.png']])
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('not allowed')])
  })
})
