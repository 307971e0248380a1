// So that vitest also works when it is started directly, as an editor does.
export { setUpSource as setup } from './steps.mjs'
