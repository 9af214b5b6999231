import type { EngineModule } from '@tool/service'

type MultiCompiler = InstanceType<EngineModule['MultiCompiler']>
type Callback = (error: null, result: unknown) => void

const answering =
  (result: unknown) =>
  (...args: unknown[]): void =>
    queueMicrotask(() => (args.at(-1) as Callback)(null, result))

/**
 * Plugins such as copy-webpack-plugin wait for a snapshot of each file, and Rspack never calls them
 * back. They are told that there is none, upon which they read the file afresh each time.
 */
export function answerSnapshots(compiler: MultiCompiler): MultiCompiler {
  const first = { name: 'tool:snapshots', stage: -10_000 }
  for (const { hooks } of compiler.compilers) {
    hooks.compilation.tap(first, ({ fileSystemInfo }) => {
      // A Rspack that can check snapshots can also make them.
      if (Reflect.has(fileSystemInfo, 'checkSnapshotValid')) return
      Object.assign(fileSystemInfo, {
        createSnapshot: answering(null),
        checkSnapshotValid: answering(false),
      })
    })
  }
  return compiler
}
