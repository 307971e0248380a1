import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { corpusBytes, corpusFile, hasCorpus } from './corpus.mjs'
import { findChromium, installPeers } from './install.mjs'
import { insideArgs, interleave, md2pdfArgs, median, rounded, runInside, timeProcess } from './timing.mjs'

const ROUNDS = 7
const SHORT_BYTES = 9000

function launchOptions() {
  const args = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost',
    // Chromium will not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ]
  return JSON.stringify({ executablePath: findChromium(), args })
}

export async function comparePeers({ product, scratch }) {
  if (!hasCorpus()) return
  const peers = installPeers()
  const { markdownToTypstCode } = createRequire(path.join(peers, 'package.json'))('@mdpdf/mdpdf')
  const short = path.join(scratch, 'short.md')
  writeFileSync(short, corpusBytes('api-hapi').subarray(0, SHORT_BYTES))
  const documents = { short }
  for (const name of ['book-rust', 'api-hapi', 'changelog-vitepress']) documents[name] = corpusFile(name)

  const rows = {}
  for (const [name, file] of Object.entries(documents)) {
    const [ours, markup] = ['markset.pdf', 'doc.typ'].map((output) => path.join(scratch, output))
    // Made beforehand, which spares Typst the parsing of Markdown.
    writeFileSync(markup, await markdownToTypstCode(readFileSync(file, 'utf8')))
    const commands = [
      md2pdfArgs(product, file, ours),
      insideArgs('md-to-pdf.mjs', peers, file, path.join(scratch, 'md-to-pdf.pdf'), launchOptions()),
      insideArgs('typst.mjs', peers, markup, path.join(scratch, 'typst.pdf')),
    ]
    const measurements = commands.map((args) => () => timeProcess(args, scratch))
    interleave(measurements, 1)
    const [markset, browser, typst] = interleave(measurements, ROUNDS).map(median)
    const bytes = statSync(ours).size
    rows[name] = {
      'markset s': rounded(markset),
      'md-to-pdf s': rounded(browser),
      'Typst s': rounded(typst),
      '× md-to-pdf': rounded(browser / markset),
      '× Typst': rounded(typst / markset),
      kB: Math.round(bytes / 1000),
      "of md-to-pdf's bytes": rounded(bytes / statSync(path.join(scratch, 'md-to-pdf.pdf')).size),
    }
  }
  console.table(rows)
  const warm = runInside(product, 'warm.mjs', short)
  console.table({
    'short, warm': { ...warm, '× md-to-pdf': rounded((rows.short['md-to-pdf s'] * 1000) / warm.ms) },
  })
}
