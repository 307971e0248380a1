// css-tree's own types cover only its main entry, which also loads a large table of CSS grammar.
declare module 'css-tree/tokenizer' {
  export { tokenize, tokenTypes } from 'css-tree'
}
