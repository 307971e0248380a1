import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

const [peers, markup, output] = process.argv.slice(2)
const { NodeCompiler } = createRequire(path.join(peers, 'package.json'))(
  '@myriaddreamin/typst-ts-node-compiler',
)
const compiler = NodeCompiler.create({ workspace: path.dirname(markup) })
writeFileSync(output, compiler.pdf({ mainFileContent: readFileSync(markup, 'utf8') }))
