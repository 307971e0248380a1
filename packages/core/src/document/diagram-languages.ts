/** By a fence's name. Only Mermaid and DOT are drawn; the others are known so that their source is warned of. */
const LANGUAGES = new Map([
  ['mermaid', 'mermaid'],
  ['dot', 'dot'],
  ['graphviz', 'dot'],
  ...`plantuml puml c4plantuml d2 ditaa nomnoml pikchr svgbob wavedrom zenuml structurizr tikz mscgen vega vega-lite
    vegalite blockdiag seqdiag actdiag nwdiag packetdiag rackdiag`
    .split(/\s+/)
    .map((name) => [name, name] as const),
])

export function diagramLanguage(fence: string | undefined): string | undefined {
  return LANGUAGES.get(fence?.toLowerCase() ?? '')
}
