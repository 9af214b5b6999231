import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'

export interface JestRun {
  root: string
  /** The folder of the project's Jest. */
  jestDir: string
  /** The flags for Node, and the words for Jest. */
  node?: string[]
  args: string[]
  env: Record<string, string>
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** A command's words without the service's flags of these names, each of which has a value. */
export function withoutServiceFlags(words: readonly string[], more: string[] = []): string[] {
  const flags = ['mode', 'engine', 'task', 'skip-plugins', ...more].map((name) => `--${name}`)
  return words.filter(
    (word, index) =>
      !flags.includes(word.replace(/=.*/s, '')) && !flags.includes(words[index - 1] ?? ''),
  )
}

/** Runs Jest in a process of its own, which ends with this one, and gives its exit code. */
export async function runJest({ root, jestDir, node = [], args, env }: JestRun): Promise<number> {
  const child = spawn(process.execPath, [...node, path.join(jestDir, 'bin/jest.js'), ...args], {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, ...env },
  })
  // Windows cannot send SIGHUP.
  const forward = (signal: NodeJS.Signals): boolean =>
    child.kill(signal === 'SIGHUP' ? 'SIGTERM' : signal)
  for (const signal of SIGNALS) process.on(signal, forward)
  try {
    const [code] = (await once(child, 'exit')) as [number | null]
    return code ?? 1
  } finally {
    for (const signal of SIGNALS) process.off(signal, forward)
  }
}
