import { createRequire } from 'node:module'
import path from 'node:path'

const [peers, file, dest, launchOptions] = process.argv.slice(2)
const { mdToPdf } = createRequire(path.join(peers, 'package.json'))('md-to-pdf')
await mdToPdf(
  { path: file },
  { dest, basedir: path.dirname(file), launch_options: JSON.parse(launchOptions) },
)
