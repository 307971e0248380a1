import { existsSync, utimesSync } from 'node:fs'
import { expect, test } from 'vitest'
import { pruneCodeCaches } from '../src/launch/prune-caches.ts'
import { filesIn, inFolder, write } from './support.ts'

const DAY = 24 * 60 * 60 * 1000

function writeOld(...names: string[]) {
  const then = new Date(Date.now() - 31 * DAY)
  for (const name of names) {
    write({ [name]: '' })
    utimesSync(name, then, then)
  }
}

test('deletes old compiled code and the folders that it empties, and nothing else', () => {
  inFolder({ 'v22.1.0-x64-1/new': '' })
  writeOld('v22.1.0-x64-1/old', 'v20.19.0-x64-2/old.bin', 'notes/old')
  pruneCodeCaches('.')
  expect(filesIn()).toEqual(['last-pruned', 'notes/old', 'v22.1.0-x64-1/new'])
  expect(existsSync('v20.19.0-x64-2')).toBe(false)
})

test('looks once a day', () => {
  inFolder()
  pruneCodeCaches('.')
  writeOld('v20.19.0-x64-2/old.bin')
  pruneCodeCaches('.')
  expect(existsSync('v20.19.0-x64-2')).toBe(true)
  pruneCodeCaches('.', Date.now() + 2 * DAY)
  expect(existsSync('v20.19.0-x64-2')).toBe(false)
})
