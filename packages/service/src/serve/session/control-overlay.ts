import { isDeepStrictEqual, stripVTControlCharacters } from 'node:util'
import type { RunningDevServer } from '../../types/dev-server.ts'
import { broadcast, type EngineServer } from './engine-server.ts'

export interface Overlay {
  /** `undefined` while a compilation is under way. */
  setCompileErrors: (errors: string[] | undefined) => void
  showErrors: RunningDevServer['showErrors']
}

/** The messages after which a page shows no errors. */
const CLEARING = ['ok', 'still-ok', 'warnings']

/** Makes the overlay show compile errors in their short form, and the errors of plugins. */
export function controlOverlay(server: EngineServer): Overlay {
  const bySource = new Map<string, readonly string[]>()
  let compileErrors: string[] | undefined
  const send = server.sendMessage.bind(server)
  const sendErrors = (clients: unknown[], errors: string[]): void =>
    send(clients, 'errors', errors.map(stripVTControlCharacters))

  server.sendMessage = (clients, type, ...rest) => {
    if (type === 'errors' && compileErrors?.length) return sendErrors(clients, compileErrors)
    send(clients, type, ...rest)
    // Sent second, so that the hot update goes ahead.
    const others =
      CLEARING.includes(type) && !compileErrors?.length ? [...bySource.values()].flat() : []
    if (others.length > 0) sendErrors(clients, others)
  }

  return {
    setCompileErrors: (errors) => void (compileErrors = errors),
    showErrors(source, errors) {
      if (isDeepStrictEqual(bySource.get(source) ?? [], errors)) return
      bySource.set(source, [...errors])
      if (compileErrors?.length === 0) broadcast(server, 'still-ok')
    },
  }
}
