export interface GraphCount {
  readonly nodes: number
  readonly edges: number
  /** The largest number given to each attribute. */
  readonly largest: ReadonlyMap<string, number>
  /** The addresses of the pictures that it names. */
  readonly pictures: ReadonlySet<string>
}

/** The nodes of a subgraph, and how many of them the last operand had. */
interface Level {
  readonly nodes: Set<string>
  last: number
  tails: number
}

const SKIPPED = /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)|#.*/y
const TOKEN = /"(?:\\[^]|[^"\\])*"?|->|--|-?[\d.]+(?:e\+?\d+)?|[\w\u0080-\uffff]+|[^]/y
const NAME = /^(?:["<\w.\u0080-\uffff]|-[\d.])/
const KEYWORD = /^(?:strict|(?:di|sub)?graph|node|edge)$/i

function tokensOf(source: string): string[] {
  const tokens: string[] = []
  const matchAt = (pattern: RegExp, at: number): string => {
    pattern.lastIndex = at
    return pattern.exec(source)?.[0] ?? ''
  }
  for (let at = 0; at < source.length;) {
    let end = at + matchAt(SKIPPED, at).length
    if (end === at) {
      end += matchAt(TOKEN, at).length
      // A label of HTML runs to the bracket that matches its first.
      for (let depth = Number(source[at] === '<'); depth > 0 && end < source.length; end++) {
        depth += Number(source[end] === '<') - Number(source[end] === '>')
      }
      tokens.push(source.slice(at, end))
    }
    at = end
  }
  return tokens
}

const unquoted = (token = ''): string => token.replace(/^["<]|[">]$/g, '')

/** Counts a graph before Graphviz has it, for a layout cannot be stopped. `{a b} -> {c d}` is four edges. */
export function countGraph(source: string): GraphCount {
  const tokens = tokensOf(source)
  const largest = new Map<string, number>()
  const pictures = new Set<string>()
  const outer: Level[] = []
  let level: Level = { nodes: new Set(), last: 0, tails: 0 }
  let [edges, inAttributes] = [0, false]
  const addOperand = (names: Iterable<string>, count: number, continuesList: boolean): void => {
    for (const name of names) level.nodes.add(name)
    edges += level.tails * count
    level.last = continuesList ? level.last + count : count
  }

  for (const [index, token] of tokens.entries()) {
    const [before = '', after] = [tokens[index - 1], tokens[index + 1]]
    if (token === '[' || token === ']') inAttributes = token === '['
    else if (before === '=') {
      const name = unquoted(tokens[index - 2])
      if (name === 'image' && unquoted(token)) pictures.add(unquoted(token))
      for (const [, address = ''] of token.matchAll(/<img\b[^<>]*\bsrc="([^"]+)"/gi)) pictures.add(address)
      largest.set(name, Math.max(largest.get(name) ?? 0, Number.parseFloat(unquoted(token)) || 0))
    } else if (inAttributes || after === '=' || before === ':') continue
    else if (token === '->' || token === '--') level.tails = level.last
    else if (token === '{') {
      outer.push(level)
      level = { nodes: new Set(), last: 0, tails: 0 }
    } else if (token === '}') {
      const { nodes } = level
      level = outer.pop() ?? level
      addOperand([...nodes], nodes.size, false)
      level.tails = 0
    } else if (
      NAME.test(token) &&
      !KEYWORD.test(token) &&
      !/graph$/i.test(KEYWORD.test(before) ? before : '')
    ) {
      addOperand([unquoted(token)], 1, before === ',')
      if (after !== ',') level.tails = 0
    }
  }
  return { nodes: level.nodes.size, edges, largest, pictures }
}
