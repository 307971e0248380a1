export { renderJob as run } from './render-job.ts'
