import { isRecord } from '@tool/shared-utils'

let isHidden = false

/**
 * Node warns of an ES module whose package.json has no `type`. A config and its imports may have
 * either format in any package, so there is nothing for the user to correct.
 */
export function hideFormatWarning(): void {
  if (isHidden) return
  isHidden = true
  const emit = process.emitWarning.bind(process) as (...args: unknown[]) => void
  process.emitWarning = (...args: unknown[]) => {
    const [, options] = args
    if (!isRecord(options) || options.code !== 'MODULE_TYPELESS_PACKAGE_JSON') emit(...args)
  }
}
