/** The build resolves `real:name` to that package as Mermaid would find it, with no stand-in. */
declare module 'real:*' {
  const whole: unknown
  export default whole
  export const layout: unknown
}
