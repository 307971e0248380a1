import type { DiagramJob } from '../diagram-job.ts'

const ISO_DATE = /\b\d{4}-\d\d-\d\d\b/
const FIRST_MONDAY = Date.UTC(2001, 0, 1)

/** The start of the day that `text` names, in UTC. */
export function dayOf(text = ''): number | undefined {
  // `Date.parse` finds a date in nearly anything, such as "Draft 2".
  const inWords = /^(?:\d{1,2} [a-z]{3,}\.?|[a-z]{3,}\.? \d{1,2}),? \d{4}$/i.test(text) ? `${text} UTC` : ''
  const time = Date.parse(ISO_DATE.exec(text)?.[0] ?? inWords)
  return Number.isNaN(time) ? undefined : time
}

/** When a task starts that says nothing of its start. The clock would make each day's document another. */
export function todayFor({ date, source }: DiagramJob): number {
  return dayOf(date) ?? dayOf(source) ?? FIRST_MONDAY
}
