import type { GroupGraphic } from '@markset/core/graphics/graphic'
import type { ContentStream } from './content-stream.ts'
import { MAX_DECIMALS, pathOperators, transformOperator } from './operators.ts'

/** How a group moves and cuts its children. */
export type View = Pick<GroupGraphic, 'transform' | 'clip'>

export function isDrawn({ transform, clip, opacity = 1, children }: GroupGraphic): boolean {
  const [a, b, c, d] = transform ?? [1, 0, 0, 1]
  return opacity > 0 && Math.abs(a * d - b * c) > 0 && children.length > 0 && clip?.path.length !== 0
}

/** It lasts until the graphics state is restored. */
export function applyView(stream: ContentStream, { transform, clip }: View): void {
  if (transform) {
    const [a, b, c, d] = transform
    stream.add(transformOperator(transform, stream.decimals))
    const magnitude = Math.ceil(Math.log10(Math.max(Math.hypot(a, b), Math.hypot(c, d))) - 0.3)
    stream.decimals = Math.min(MAX_DECIMALS, Math.max(0, stream.decimals + magnitude))
  }
  if (clip)
    stream.add(`${pathOperators(clip.path, stream.decimals) || '0 0 m '}W${clip.evenOdd ? '*' : ''} n`)
}
