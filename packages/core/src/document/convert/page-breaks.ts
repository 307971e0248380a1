import type { Style } from '../../css/style.ts'
import type { Block, Group, PageBreak, PageStart } from '../model.ts'

/** Their blocks can be parted, to go on pages of different sizes. */
export const PARTABLE_TAGS = /^(?:div|section|article|main|header|footer|nav|center|p|html|body)$/

export function sideAt(edge: 'before' | 'after', style: Style): Pick<PageBreak, 'side'> {
  const side = style[`break-${edge}`]
  return side === 'left' || side === 'right' ? { side } : {}
}

/**
 * Brings breaks out of the groups around them, which are parted there. A break that is left inside a group still
 * ends its page, but the next page has the same width.
 */
export function liftBreaks(blocks: readonly Block[], isLifted: (block: Block) => boolean): Block[] {
  return blocks.flatMap((block) => {
    if (block.type !== 'group') return [block]
    const children = liftBreaks(block.children, isLifted)
    const isCut = children.map((child) => child.type === 'pageBreak' && isLifted(child))
    if (!isCut.includes(true)) return [block]
    const pieces: (Block | Block[])[] = []
    children.forEach((child, index) => {
      const last = pieces.at(-1)
      if (isCut[index]) pieces.push(child)
      else if (Array.isArray(last)) last.push(child)
      else pieces.push([child])
    })
    const runs = pieces.filter((piece) => Array.isArray(piece))
    return pieces.map((piece) =>
      Array.isArray(piece) ? partOf(block, piece, piece === runs[0], piece === runs.at(-1)) : piece,
    )
  })
}

function partOf(group: Group, children: readonly Block[], isFirst: boolean, isLast: boolean): Group {
  const { css } = group
  const open = (side: 'top' | 'bottom'): Style => ({
    [`margin-${side}`]: 0,
    [`padding-${side}`]: 0,
    [`border-${side}-style`]: 'none',
    height: 'auto',
    'min-height': 'auto',
  })
  const box = css?.box && { ...css.box, ...(!isFirst && open('top')), ...(!isLast && open('bottom')) }
  return {
    ...group,
    children,
    anchors: isFirst ? group.anchors : undefined,
    css: css && { ...css, box, strings: isFirst ? css.strings : undefined },
  }
}

/**
 * Leaves one break wherever a page must end, with the name of the pages after it. A break at either end of the
 * document, or next to another, could only make a blank page. `name` is that of the pages of `body`.
 */
export function settleBreaks(
  written: readonly Block[],
  name: string | undefined,
): { children: Block[]; start?: PageStart } {
  const isLifted = (block: Block): boolean => block.type === 'pageBreak' && !!(block.edge ?? block.side)
  const children: Block[] = []
  let start: PageStart | undefined = name === undefined ? undefined : { page: name, opensRun: true }
  let current = name
  let waiting: PageBreak[] = []
  const settle = (): void => {
    const edge = waiting.findLast((one) => one.edge)
    const page = edge ? (edge.page ?? name) : current
    const forced = waiting.findLast(({ chapter }) => chapter) ?? waiting.find((one) => !one.edge)
    const side = waiting.findLast((one) => one.side)?.side
    const named = page !== undefined && { page, opensRun: edge?.edge === 'start' }
    if (forced ?? page !== current) dropSpacers(children)
    if (children.length === 0) start = named ? { page, opensRun: true } : undefined
    else if (forced ?? page !== current) {
      const { edge: _edge, page: _page, ...block } = forced ?? edge!
      // Only empty lines stood since the last break.
      const earlier = children.at(-1)?.type === 'pageBreak' ? (children.pop() as PageBreak) : undefined
      const kept = earlier && {
        ...(earlier.chapter && { chapter: true }),
        ...(earlier.side && { side: earlier.side }),
      }
      children.push({ ...kept, ...block, ...named, ...(side && { side }) })
    }
    current = page
    waiting = []
  }
  for (const block of liftBreaks(written, isLifted)) {
    if (block.type === 'pageBreak') waiting.push(block)
    else {
      if (waiting.length > 0) settle()
      children.push(block)
    }
  }
  dropSpacers(children)
  if (children.at(-1)?.type === 'pageBreak') children.pop()
  return { children, ...(start && { start }) }
}

/** Empty lines at the foot of a page could make a blank page too. */
function dropSpacers(blocks: Block[]): void {
  const isSpacer = (block: Block | undefined): boolean =>
    block?.type === 'paragraph' && !block.anchors && block.children.every(({ type }) => type === 'break')
  while (isSpacer(blocks.at(-1))) blocks.pop()
}
