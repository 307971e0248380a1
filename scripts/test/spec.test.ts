import { describe, expect, it } from 'vitest'
import { CHECKS, runCheck } from '../spec/checks.ts'
import { commonmarkExamples, gfmExamples } from '../spec/examples.ts'

const commonmark = commonmarkExamples()
const gfm = gfmExamples()

describe.each(CHECKS)('$title', (check) => {
  it('agrees on the 652 CommonMark examples, but for the listed ones', async () => {
    expect(commonmark).toHaveLength(652)
    expect((await runCheck(check, commonmark)).faults).toEqual([])
  })

  it('agrees on the 24 GFM examples, but for the listed ones', async ({ skip }) => {
    skip(gfm.length === 0, '../shared/gfm/spec.txt is absent')
    expect(gfm).toHaveLength(24)
    expect((await runCheck(check, gfm)).faults).toEqual([])
  })
})
