import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fromRoot, run } from '../set-up/run.mjs'

export const SAMPLE = fromRoot('scripts/consumer/sample.md')

const SIGNATURES = { pdf: '%PDF', png: '\x89PNG', svg: '<svg' }
export const FORMATS = Object.keys(SIGNATURES)

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))

export function assertFormat(bytes, format) {
  assert.ok(bytes.toString('latin1', 0, 200).includes(SIGNATURES[format]), `the result is no ${format}`)
}

/** Makes an empty project in `folder`, and runs `npm install` there. */
export function installInto(folder, args) {
  mkdirSync(folder, { recursive: true })
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true, "type": "module" }\n')
  run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', ...args], { cwd: folder })
}
