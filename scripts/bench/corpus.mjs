import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { fromRoot } from '../set-up/run.mjs'

const CORPUS = fromRoot('..', 'shared', 'corpus')

export function hasCorpus() {
  if (!existsSync(CORPUS)) console.log('The real documents are skipped: ../shared/corpus is absent')
  return existsSync(CORPUS)
}

export const corpusFile = (name) => path.join(CORPUS, name, 'doc.md')

export const corpusBytes = (name) => readFileSync(corpusFile(name))
