/* global document, history, location, EventSource, Option, addEventListener, scrollTo, scrollY */

const byId = (id) => document.getElementById(id)
const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`

/** The document and the theme. They live in the address, so that a reload keeps them. */
const choice = new URLSearchParams(location.search)
let edition = ''
let latestRequest = 0

function element(name, properties, ...children) {
  const created = Object.assign(document.createElement(name), properties)
  created.append(...children)
  return created
}

function showStatus(state, text) {
  byId('status').dataset.state = state
  byId('status').textContent = text
}

function showChoices(state) {
  const name = state.document ?? byId('name').textContent
  document.title = `${name} · md2pdf`
  Object.assign(byId('name'), { textContent: name, hidden: state.documents.length > 1 })
  byId('document').replaceChildren(...state.documents.map((one) => new Option(one, one, false, one === name)))
  byId('document').hidden = state.documents.length < 2
  if (byId('theme').length === 1) {
    const chosen = choice.get('theme')
    byId('theme').append(...state.themes.map((theme) => new Option(theme, theme, false, theme === chosen)))
  }
  byId('download').search = choice.toString()
}

/** Reuses the images, so that each shows its old page until the new one is ready, and nothing jumps. */
function showPages(pages) {
  const desk = byId('pages')
  const isFirst = desk.children.length === 0
  while (desk.children.length > pages.length) desk.lastElementChild.remove()
  pages.forEach(({ width, height }, index) => {
    const image = desk.children[index] ?? desk.appendChild(element('img', { loading: 'lazy' }))
    const src = `/pages/${index + 1}.svg?${choice}&edition=${edition}`
    Object.assign(image, { alt: `Page ${index + 1}`, width, height, src })
  })
  if (isFirst) scrollTo(0, Number(sessionStorage.getItem('scroll')))
}

function showNotices(notices) {
  const tally = ['error', 'warning']
    .map((kind) => [notices.filter((notice) => notice.kind === kind).length, kind])
    .flatMap(([count, kind]) => (count > 0 ? counted(count, kind) : []))
  byId('tally').textContent = tally.join(', ')
  byId('problems').hidden = notices.length === 0
  const items = document.createDocumentFragment()
  for (const { kind, place, message, hint } of notices) {
    const parts = [element('code', {}, place || kind), ' ', message, element('small', {}, hint ?? '')]
    items.append(element('li', { className: kind }, ...parts))
  }
  byId('notices').replaceChildren(items)
}

async function refresh() {
  const request = ++latestRequest
  showStatus('busy', 'Rendering…')
  const state = await fetch(`/state?${choice}`)
    .then((response) => response.json())
    .catch(() => undefined)
  if (request !== latestRequest) return
  if (!state) return showStatus('failed', 'md2pdf has stopped')
  showChoices(state)
  showNotices(state.notices)
  byId('pages').classList.toggle('stale', !state.pages)
  if (!state.pages) return showStatus('failed', 'Could not render')
  showPages(state.pages)
  showStatus('ready', counted(state.pages.length, 'page'))
}

for (const name of ['document', 'theme']) {
  byId(name).addEventListener('change', ({ target }) => {
    choice.set(name, target.value)
    history.replaceState(null, '', `?${choice}`)
    if (name === 'document') scrollTo(0, 0)
    refresh()
  })
}

// The pages arrive after the browser has given up restoring the position itself.
history.scrollRestoration = 'manual'
addEventListener('pagehide', () => sessionStorage.setItem('scroll', scrollY))

const events = new EventSource('/events')
events.addEventListener('message', ({ data }) => {
  edition = data
  refresh()
})
events.addEventListener('error', () => showStatus('failed', 'md2pdf has stopped'))
