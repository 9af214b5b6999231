import { describe, expect, test } from 'vitest'
import { created } from './memory-project.ts'

/** Tests that adding a plugin gives the files that `create` gives, and that removing it restores. */
export function testAddAndRemove(name: string) {
  describe(name, () => {
    test.each([[[]], [['vue', 'router']], [['react', 'typescript', 'router']]])(
      'added to %j matches create, and can be removed',
      async (others) => {
        for (const settings of [{}, { bare: true, useConfigFiles: false }]) {
          const project = await created(others, settings)
          const before = project.sources()
          expect(await project.add(name)).toEqual([])
          expect(project.sources()).toEqual((await created([...others, name], settings)).sources())
          await project.remove(name)
          expect(project.sources()).toEqual(before)
        }
      },
    )
  })
}
