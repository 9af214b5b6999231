import { createCell } from '../server/create-cell.ts'

export interface Route {
  view: string
  /** The task or config within the view. */
  item?: string
}

function readRoute(): Route {
  const [view, item] = location.hash.replace(/^#\/?/, '').split('/')
  try {
    return { view: decodeURIComponent(view || 'dashboard'), item: item && decodeURIComponent(item) }
  } catch {
    return { view: 'dashboard' }
  }
}

export const route = createCell(readRoute())
addEventListener('hashchange', () => route.set(readRoute()))

export const linkTo = (...parts: string[]): string => `#/${parts.map(encodeURIComponent).join('/')}`

/** `path` is a view's id, `tasks/<name>` or `configuration/<id>`. */
export function navigate(path: string): void {
  const [, view, item] = /^(tasks|configuration)\/(.+)$/.exec(path) ?? []
  location.hash = view && item ? linkTo(view, item) : linkTo(path)
}
