// fastdom saves a browser's reflows by putting measurements off, and stores itself on `window`.
const run = <Result>(task: () => Result): Promise<Result> => Promise.resolve().then(task)

const fastdom = { measure: run, mutate: run, extend: (): unknown => fastdom }

export default fastdom
