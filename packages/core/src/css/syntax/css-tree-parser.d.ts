// css-tree's own types cover only its main entry, which also loads a large table of CSS grammar.
declare module 'css-tree/parser' {
  export { parse as default } from 'css-tree'
}
