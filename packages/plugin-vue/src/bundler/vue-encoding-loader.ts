import fs from 'node:fs'
import { detectEncoding } from '@tool/shared-utils'

interface LoaderContext {
  resourcePath: string
  addDependency(file: string): void
  emitWarning(warning: Error): void
}

const fault = (message: string): Error =>
  Object.assign(new Error(`${message} Save the file as UTF-8.`), { hideStack: true })

/**
 * Both engines read a component as UTF-8, whatever it is. This says so when it is not. It pitches,
 * since the Vue loader would put a loader that runs before it on every block as well.
 */
export function pitch(this: LoaderContext): void {
  // A component that a bundler plugin makes up has no file.
  if (!fs.existsSync(this.resourcePath)) return
  this.addDependency(this.resourcePath)
  const encoding = detectEncoding(fs.readFileSync(this.resourcePath))
  if (encoding.startsWith('utf-16')) throw fault('This component is UTF-16, which Vue cannot read.')
  // Only a warning, since a comment in another code page does no harm.
  if (encoding === 'legacy') {
    this.emitWarning(fault('This component is not UTF-8, so its letters outside ASCII are lost.'))
  }
}
