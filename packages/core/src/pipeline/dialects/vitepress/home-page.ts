import { itemsAt, textAt, type PageData } from '../../project/page-data.ts'

function linked(item: unknown, key: string): string | undefined {
  const [text, link] = [textAt(item, key), textAt(item, 'link')]
  return text && link ? `[${text}](<${link}>)` : text
}

/** A VitePress home page keeps its text in front matter. This is that text as Markdown. */
export function homePageMarkdown(data: PageData): string {
  if (data.layout !== 'home') return ''
  const name = textAt(data, 'hero', 'name')
  const text = textAt(data, 'hero', 'text')
  const actions = itemsAt(data, 'hero', 'actions').flatMap((action) => linked(action, 'text') ?? [])
  const features = itemsAt(data, 'features').flatMap((feature) => {
    const title = linked(feature, 'title')
    return [title && `## ${title}`, textAt(feature, 'details')]
  })
  const blocks = [
    (name ?? text) && `# ${name ?? text}`,
    name && text && `**${text}**`,
    textAt(data, 'hero', 'tagline'),
    actions.join(' · '),
    ...features,
  ]
  return blocks.flatMap((block) => (block ? `${block}\n\n` : [])).join('')
}
