import { renderMarkdown } from 'markset'

export async function POST(request) {
  const format = new URL(request.url).searchParams.get('format')
  const onWarning = ({ message }) => {
    throw new Error(message)
  }
  const [{ data }] = await renderMarkdown(await request.text(), { format, onWarning })
  return new Response(data)
}
