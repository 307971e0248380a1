import { installAll } from './set-up/install.mjs'
import { main, run, say } from './set-up/run.mjs'

const CHECKS = {
  ESLint: ['node_modules/eslint/bin/eslint.js', '--max-warnings=0', '.'],
  Prettier: ['node_modules/prettier/bin/prettier.cjs', '--check', '.'],
  tsc: ['node_modules/typescript/bin/tsc'],
}

function passes(name) {
  say(`Running ${name}`)
  try {
    run(process.execPath, CHECKS[name], { stdio: 'inherit' })
    return true
  } catch {
    return false
  }
}

await main(() => {
  installAll()
  const failed = Object.keys(CHECKS).filter((name) => !passes(name))
  if (failed.length > 0) throw new Error(`${failed.join(' and ')} found faults`)
})
