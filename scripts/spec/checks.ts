import { compareFlavors } from './check-flavor.ts'
import { compareHtml } from './check-html.ts'
import { compareText } from './check-text.ts'
import type { Example } from './examples.ts'
import { FLAVOR_DIFFERENCES, TEXT_EXCEPTIONS } from './exceptions.ts'

interface Comparison {
  readonly found: string
  readonly wanted: string
}

export interface Check {
  readonly title: string
  readonly compare: (example: Example) => Comparison | Promise<Comparison>
  /** The reason for each example that is known to differ. */
  readonly exceptions: Readonly<Record<string, string>>
}

export const CHECKS: readonly Check[] = [
  { title: 'HTML', compare: compareHtml, exceptions: {} },
  { title: 'PDF text', compare: compareText, exceptions: TEXT_EXCEPTIONS },
  { title: 'default flavor', compare: compareFlavors, exceptions: FLAVOR_DIFFERENCES },
]

export interface Outcome {
  readonly agreeing: ReadonlySet<Example>
  /** Differences that are not listed, and listed ones that are gone. */
  readonly faults: readonly string[]
}

export async function runCheck(
  { compare, exceptions }: Check,
  examples: readonly Example[],
): Promise<Outcome> {
  const agreeing = new Set<Example>()
  const faults: string[] = []
  for (const example of examples) {
    const { found, wanted } = await compare(example)
    const isListed = example.name in exceptions
    if (found === wanted) agreeing.add(example)
    if (found === wanted && isListed)
      faults.push(`example ${example.name} is listed as an exception, but agrees`)
    if (found === wanted || isListed) continue
    faults.push(
      `example ${example.name}: ${JSON.stringify(example.markdown)}\n  wanted ${wanted}\n  found  ${found}`,
    )
  }
  return { agreeing, faults }
}
