import { describe, expect, it } from 'vitest'
import manifest from '../../../package.json' with { type: 'json' }
import { defineProgram } from '../src/program.ts'
import { filesIn, inFolder, run } from './support.ts'

describe('the command line', () => {
  it('keeps its flags, which are promised for ever', () => {
    expect(defineProgram().options.map(({ flags }) => flags)).toMatchSnapshot()
  })

  it('has grouped help with examples', async () => {
    const { status, stdout } = await run('--help')
    expect(status).toBe(0)
    expect(stdout.match(/^\w+(?=:$)/gm)?.join(' ')).toBe(
      'Arguments Input Output Look Document Configuration Access Running Examples',
    )
  })

  it('prints its version and its themes', async () => {
    expect(await run('--version')).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' })
    expect((await run('--list-themes')).stdout).toMatch(/^default\ngithub\n/)
  })

  it.each([
    ['--tocc', "unknown option '--tocc' (did you mean --toc?)"],
    ['--theme nrod', 'unknown theme "nrod" (did you mean "nord"?)'],
    ['--code-theme monokay', '--code-theme must be the name of a Shiki theme'],
    ['--page-size Leter', 'did you mean "Letter"?'],
    ['--columns 9', '--columns must be a whole number from 1 to 4'],
    ['--scale big', '--scale must be a number above 0, not "big"'],
    ['--margin 300mm', 'no room for text'],
    ['--pdf-standard a-2b --pdf-standard a-9', '--pdf-standard must be a-2b, a-2a or ua-1'],
    ['--encoding klingon', 'unknown encoding'],
    ['--jobs 0', 'give a whole number'],
    ['--shard 3/2', 'such as 2/8'],
    ['--shard 1/2 -o x.pdf', '--shard splits a batch'],
    ['-o x.docx', 'cannot tell the format of x.docx'],
    ['-o x.pdf -f png', 'the format is png, but x.pdf ends in .pdf'],
    ['-o x.pdf --out-dir d', 'cannot be used with'],
    ['-o - --json', 'cannot share standard output'],
    ['-o - --watch', 'watching needs a file to write'],
    ['-V toc', '-V toc has no value'],
    ['-V toc.depht=2', 'did you mean toc.depth?'],
    ['-V __proto__.polluted=1', 'unknown setting __proto__'],
  ])('refuses %s in one line, with status 2', async (flags, message) => {
    inFolder({ 'a.md': 'Text' })
    const { status, stdout, stderr } = await run('a.md', ...flags.split(' '))
    expect(stderr).toMatch(/^\S+: error: .*\n$/)
    expect(stderr).toContain(message)
    expect([status, stdout, filesIn()]).toEqual([2, '', ['a.md']])
  })
})
