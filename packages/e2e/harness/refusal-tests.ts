import { expect, test } from 'vitest'
import { folderState } from './folder-state.js'
import type { linkedProject } from './linked-project.ts'

type Files = Record<string, string | Uint8Array>
type Row = [kind: string, engine: string, files: Files, message: string]
type Create = (setup: { engine: string; files: Files }) => ReturnType<typeof linkedProject>

const SOURCES = { 'src/index.js': '', 'public/index.html': '<p>Mine</p>', '../notes.txt': 'Mine' }

/** Tests that `build` refuses each row's adopted project with its message, and writes nothing. */
export function testRefusals(create: Create, rows: Row[]) {
  test.each(rows)(
    '%s on %s with %j is refused, and nothing changes',
    async (_kind, engine, files, message) => {
      const project = create({ engine, files: { ...SOURCES, ...files } })
      const before = folderState(project.resolve('..'))
      const { exitCode, all } = await project.run(['build'])
      expect([exitCode, all]).toEqual([1, expect.stringContaining(message)])
      expect(folderState(project.resolve('..'))).toEqual(before)
    },
  )
}
