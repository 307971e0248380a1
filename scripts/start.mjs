import { installForBuild } from './set-up/install.mjs'
import { main } from './set-up/run.mjs'
import { setUpBundle } from './set-up/steps.mjs'

await main(async () => {
  await installForBuild()
  await setUpBundle()
})

// npm runs scripts at the root, but the paths in the arguments are relative to where they were typed.
if (process.env.npm_lifecycle_event === 'start' && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD)
await import('../dist/md2pdf.js')
