// Runs in Chromium. It draws each example, and posts the size and the labels' places.
/* global document, Image, XMLSerializer */
import mermaid from '/mermaid/mermaid.esm.min.mjs'

function labelsOf(svg) {
  const toUser = svg.getScreenCTM().inverse()
  return [...svg.querySelectorAll('text, foreignObject')].flatMap((label) => {
    const walker = document.createTreeWalker(label, 4)
    const boxes = []
    while (walker.nextNode()) {
      const range = document.createRange()
      range.selectNodeContents(walker.currentNode)
      if (walker.currentNode.data.trim()) boxes.push(...range.getClientRects())
    }
    if (boxes.length === 0) return []
    const middle = (low, high) =>
      (Math.min(...boxes.map((box) => box[low])) + Math.max(...boxes.map((box) => box[high]))) / 2
    const point = Object.assign(svg.createSVGPoint(), {
      x: middle('left', 'right'),
      y: middle('top', 'bottom'),
    })
    const { x, y } = point.matrixTransform(toUser)
    return [{ text: label.textContent.replace(/\s/g, ''), x, y }]
  })
}

async function pictureOf(svg, { width, height }, fonts) {
  const copy = svg.cloneNode(true)
  copy.appendChild(document.createElementNS(svg.namespaceURI, 'style')).textContent = fonts
  copy.setAttribute('width', width)
  copy.setAttribute('height', height)
  const image = new Image()
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`
  await image.decode()
  const scale = Math.min(1, 900 / width)
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * scale,
    height: height * scale,
  })
  const pen = canvas.getContext('2d')
  pen.fillStyle = 'white'
  pen.fillRect(0, 0, canvas.width, canvas.height)
  pen.drawImage(image, 0, 0, canvas.width, canvas.height)
  return canvas.toDataURL()
}

const { examples, config, fonts } = await (await fetch('/job')).json()
document.head.append(Object.assign(document.createElement('style'), { textContent: fonts }))
await Promise.all([...document.fonts].map((face) => face.load()))
const stage = document.body.appendChild(document.createElement('div'))

const results = {}
for (const [index, { name, source, pictured }] of examples.entries()) {
  try {
    stage.innerHTML = ''
    mermaid.initialize({ ...config, suppressErrorRendering: true })
    stage.innerHTML = (await mermaid.render(`diagram${index}`, source)).svg
    const svg = stage.firstElementChild
    const { width, height } = svg.viewBox.baseVal.width ? svg.viewBox.baseVal : svg.getBoundingClientRect()
    results[name] = { width, height, labels: labelsOf(svg) }
    if (pictured)
      results[name].picture = await pictureOf(svg, { width, height }, fonts).catch(() => undefined)
  } catch (error) {
    results[name] = { error: String(error.message).split('\n')[0] }
  }
}
await fetch('/results', { method: 'POST', body: JSON.stringify(results) })
