import { missingPackagesError } from '@tool/shared-utils'
import type { LoaderContext } from 'webpack'

/** Replaces a loader that is not installed, and says how to get it. */
export default async function missingLoader(
  this: LoaderContext<{ packages: string[] }>,
): Promise<never> {
  const { message, hint } = await missingPackagesError(
    this.rootContext,
    this.getOptions().packages,
    'This file',
  )
  throw new Error(`${message}\n${hint}`)
}
