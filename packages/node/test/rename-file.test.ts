import { renameSync } from 'node:fs'
import { beforeEach, expect, test, vi } from 'vitest'
import { renameFile } from '../src/rename-file.ts'

vi.mock('node:fs', () => ({ renameSync: vi.fn() }))
const rename = vi.mocked(renameSync)
const failWith = (code: string) => () => {
  throw Object.assign(new Error(code), { code })
}

beforeEach(() => {
  rename.mockReset()
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out')
})

test.each(['EPERM', 'EACCES', 'EBUSY'])('tries again after %s', (code) => {
  rename.mockImplementationOnce(failWith(code)).mockImplementationOnce(failWith(code))
  renameFile('a', 'b')
  expect(rename.mock.calls).toEqual(Array(3).fill(['a', 'b']))
})

test('gives up on a file that stays locked', () => {
  rename.mockImplementation(failWith('EBUSY'))
  expect(() => renameFile('a', 'b')).toThrow('EBUSY')
})

test('does not wait for any other failure', () => {
  rename.mockImplementation(failWith('ENOENT'))
  expect(() => renameFile('a', 'b')).toThrow('ENOENT')
  expect(rename).toHaveBeenCalledOnce()
})
