const HUES = [215, 160, 275, 20, 340, 190, 95, 245]
const LABEL = 22
const HINT =
  'Click to zoom in, Esc to go back. A ≈ size is the file’s, shared out by the size of each source.'

const find = (selector) => document.querySelector(selector)
const sum = (list, key) => list.reduce((total, item) => total + item[key], 0)
const report = JSON.parse(find('#data').textContent)

function bytes(count) {
  if (count < 1000) return `${Math.round(count)} B`
  return count < 1e6 ? `${(count / 1e3).toFixed(1)} kB` : `${(count / 1e6).toFixed(2)} MB`
}

function element(tag, ...children) {
  const made = document.createElement(tag)
  made.append(...children)
  return made
}

/** Sorts by size, and joins a folder with its only child. */
function tidy(node) {
  while (!node.file && node.children.length === 1) {
    const [only] = node.children
    Object.assign(node, only, { name: `${node.name}/${only.name}` })
  }
  for (const child of node.children) tidy(child).parent = node
  node.children.sort((a, b) => b.size - a.size)
  return node
}

function fileNode(file, index) {
  const hue = HUES[index % HUES.length]
  const top = { name: file.path, path: file.path, size: file.size, file, hue, children: [] }
  const scale = file.size / sum(file.modules, 'size')
  for (const module of file.modules) {
    let node = top
    module.path.split('/').forEach((name, depth, parts) => {
      const path = parts.slice(0, depth + 1).join('/')
      let child = node.children.find((other) => other.name === name)
      if (!child) node.children.push((child = { name, path, size: 0, hue, children: [] }))
      child.size += module.size * scale
      node = child
    })
  }
  return tidy(top)
}

/** Lays nodes out in rows, and ends a row when one more would make its tiles less square. */
function squarify(nodes, { x, y, width, height }) {
  const placed = []
  const scale = (width * height) / sum(nodes, 'size')
  for (let start = 0, end = 1; start < nodes.length; start = end++) {
    const isWide = width > height
    const side = isWide ? height : width
    const thickness = (until) => (sum(nodes.slice(start, until), 'size') * scale) / side
    const worst = (until) => {
      const square = thickness(until) ** 2 / scale
      return Math.max(nodes[start].size / square, square / nodes[until - 1].size)
    }
    while (end < nodes.length && worst(end + 1) <= worst(end)) end++
    const across = thickness(end)
    let offset = 0
    for (const node of nodes.slice(start, end)) {
      const along = (node.size * scale) / across
      const box = isWide
        ? { x, y: y + offset, width: across, height: along }
        : { x: x + offset, y, width: along, height: across }
      placed.push([node, box])
      offset += along
    }
    if (isWide) [x, width] = [x + across, width - across]
    else [y, height] = [y + across, height - across]
  }
  return placed
}

const sizeOf = ({ file, size }) => (file ? bytes(size) : `≈ ${bytes(size)}`)

function details(node) {
  const { file, size } = node
  if (!file) return `${sizeOf(node)} · ${((size / root.size) * 100).toFixed(1)}% of the build`
  const start = file.entries.length > 0 ? ` · loaded by ${file.entries.join(', ')}` : ''
  return `${bytes(size)} · ${bytes(file.gzip)} gzip${start || (file.modules[0] ? ' · lazy' : '')}`
}

const matches = (node, query) =>
  node.path.toLowerCase().includes(query) || node.children.some((child) => matches(child, query))

function tiles(nodes, area, depth, query) {
  const sized = nodes.filter(({ size }) => size > 0)
  return squarify(sized, area).flatMap(([node, { x, y, width, height }]) => {
    if (width < 4 || height < 4) return []
    const hasLabel = width > 44 && height > LABEL
    const isOpen = node.children.length > 0 && hasLabel && height > LABEL * 2
    const tile = element('div', ...(hasLabel ? [node.name, element('small', sizeOf(node))] : []))
    tile.className = query && !isOpen && matches(node, query) ? 'tile found' : 'tile'
    tile.style.cssText = `left:${x}px;top:${y}px;width:${width - 2}px;height:${height - 2}px;--hue:${node.hue};--depth:${Math.min(depth, 4)}`
    tile.title = `${node.path}\n${details(node)}`
    tile.onmouseenter = () => (find('footer').textContent = `${node.path} · ${details(node)}`)
    tile.onclick = () => show(node.children.length > 0 ? node : node.parent)
    const inner = { x: x + 4, y: y + LABEL, width: width - 8, height: height - LABEL - 4 }
    return [tile, ...(isOpen ? tiles(node.children, inner, depth + 1, query) : [])]
  })
}

function link(node, ...more) {
  const button = element('button', node.name, ...more)
  button.style.setProperty('--hue', node.hue)
  button.disabled = node.children.length === 0
  button.onclick = () => show(node)
  return button
}

const trail = (node) => (node ? [...trail(node.parent), node] : [])

function show(node) {
  shown = node
  const query = find('input').value.trim().toLowerCase()
  const listed = node.children.filter((child) => matches(child, query))
  find('nav').replaceChildren(...trail(node).map((step) => link(step)))
  find('aside').replaceChildren(...listed.map((item) => link(item, element('small', details(item)))))
  if (listed.length === 0) find('aside').append(element('p', 'Nothing here matches.'))
  find('footer').textContent = HINT
  const map = find('main')
  const area = { x: 0, y: 0, width: map.clientWidth, height: map.clientHeight }
  map.replaceChildren(...tiles(node.children, area, 0, query))
}

const { files, name } = report
const root = { name: 'All files', size: sum(files, 'size'), children: files.map(fileNode) }
for (const child of root.children) child.parent = root
let shown = root

document.title = `${name}: build report`
find('h1').textContent = name
find('#totals').textContent =
  `${files.length} files · ${bytes(root.size)} · ${bytes(sum(files, 'gzip'))} gzip`
find('input').oninput = window.onresize = () => show(shown)
find('main').onmouseleave = () => (find('footer').textContent = HINT)
window.onkeydown = ({ key }) => key === 'Escape' && show(shown.parent ?? root)
show(root)
