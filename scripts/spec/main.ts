import { CHECKS, type Outcome, runCheck } from './checks.ts'
import { commonmarkExamples, type Example, gfmExamples } from './examples.ts'

const examples = [...commonmarkExamples(), ...gfmExamples()]
const outcomes: Outcome[] = []
for (const check of CHECKS) outcomes.push(await runCheck(check, examples))

function printRow(label: string, cells: readonly (string | number)[]): void {
  console.log(label.padEnd(42) + cells.map((cell) => String(cell).padStart(16)).join(''))
}

function printCounts(label: string, group: readonly Example[]): void {
  const counts = outcomes.map(({ agreeing }) => group.filter((example) => agreeing.has(example)).length)
  printRow(label, [group.length, ...counts])
}

printRow('section', ['examples', ...CHECKS.map(({ title }) => title)])
for (const section of new Set(examples.map((example) => example.section))) {
  printCounts(
    section,
    examples.filter((example) => example.section === section),
  )
}
printCounts('all', examples)
if (examples.every(({ flavor }) => flavor !== 'gfm'))
  console.log('\nGFM skipped: ../shared/gfm/spec.txt is absent')

for (const { title, exceptions } of CHECKS) {
  const listed = Object.entries(exceptions)
  if (listed.length > 0) console.log(`\n${title}, known differences:`)
  for (const [name, reason] of listed) console.log(`  ${name.padStart(7)}  ${reason}`)
}

outcomes.forEach(({ faults }, index) => {
  for (const fault of faults) console.error(`\n${CHECKS[index]?.title}: ${fault}`)
  if (faults.length > 0) process.exitCode = 1
})
