import { messageOf } from '@tool/shared-utils'

interface LoaderContext {
  _module: { errors?: object }
  emitError(error: Error): void
  callback(error: null, ...result: unknown[]): void
}

/** Before version 9, ts-loader reports by pushing to `module.errors`, which Rspack lacks. */
export default function moduleErrorsLoader(this: LoaderContext, ...input: unknown[]): void {
  this._module.errors ??= {
    push: (...errors: unknown[]) => {
      for (const error of errors) this.emitError(new Error(messageOf(error)))
    },
  }
  this.callback(null, ...input)
}
