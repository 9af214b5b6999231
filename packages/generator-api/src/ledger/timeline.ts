import { overlay, type Files, type View } from '../files/view.ts'
import type { Layer, Ledger, ProjectSettings } from './types.ts'

/** The project at one height of the stack. Files that the ledger does not know are on disk. */
export interface State extends View {
  files: Files
  with: (files: Files) => State
}

export function stateOf(disk: View, files: Files): State {
  const next = (more: Files): State => stateOf(disk, new Map([...files, ...more]))
  return { ...overlay(disk, files), files, with: next }
}

export interface Moment {
  layer: Layer
  below: State
  after: State
}

export interface Timeline {
  bottom: State
  moments: Moment[]
  top: State
}

export function timeline(disk: View, ledger: Pick<Ledger, 'origins' | 'layers'>): Timeline {
  const bottom = stateOf(disk, ledger.origins)
  let top = bottom
  const moments = ledger.layers.map((layer) => {
    const below = top
    top = below.with(layer.files)
    return { layer, below, after: top }
  })
  return { bottom, moments, top }
}

export const plainLayer = (kind: Layer['kind'], files: Files, plugin?: string): Layer => ({
  kind,
  plugin,
  files,
  replaced: new Set(),
  renames: new Map(),
})

export const emptyLedger = (project: ProjectSettings): Ledger => ({
  project,
  plugins: {},
  origins: new Map(),
  layers: [],
  deleted: new Map(),
})

/** Drops what no later merge can need, and takes the origin of each file from `bottom`. */
export function tidyLayers(
  layers: readonly Layer[],
  bottom: View,
): Pick<Ledger, 'origins' | 'layers'> {
  const kept: Layer[] = []
  for (const [index, layer] of layers.entries()) {
    const opensStage = layer.kind === 'stage' && layers[index + 1]?.kind === 'generate'
    const mayBeEmpty = opensStage || layer.kind === 'generate' || layer.kind === 'post'
    if (layer.files.size === 0 && !mayBeEmpty) continue
    const follows = layer.kind === 'edits' && kept.at(-1)?.kind === 'edits' ? kept.pop() : undefined
    kept.push(follows ? plainLayer('edits', new Map([...follows.files, ...layer.files])) : layer)
  }
  if (kept.at(-1)?.kind === 'edits') kept.pop()
  const paths = kept.flatMap(({ files }) => [...files.keys()])
  return { layers: kept, origins: new Map(paths.map((path) => [path, bottom.read(path)])) }
}
