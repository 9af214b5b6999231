import { describe, expect, test } from 'vitest'
import { created } from '../../e2e/harness/memory-project.ts'

describe('a new project', () => {
  test('needs a framework for the router, and only one', async () => {
    await expect(created(['router'])).rejects.toMatchObject({
      code: 'NO_FRAMEWORK',
      hint: expect.stringContaining('tool add vue'),
    })
    await expect(created(['vue', 'react'])).rejects.toMatchObject({ code: 'TWO_FRAMEWORKS' })
  })
})

describe.each([
  ['vue', 'src/App.vue', 'src/App.vue', '<RouterView />'],
  ['react', 'src/App.jsx', 'src/App.tsx', '<AppRoutes />'],
])('an edited %s project', (framework, app, typedApp, outlet) => {
  test('keeps the edit through add router, add typescript and their removal', async () => {
    const project = await created([framework])
    project.edit(app, '</main>', '  <footer>Mine</footer>\n  </main>')
    const before = project.sources()
    await project.add('router')
    await project.add('typescript')
    expect(project.read(typedApp)).toContain('<footer>Mine</footer>')
    expect(project.read(typedApp)).toContain(outlet)
    expect(project.read(typedApp)).not.toContain('WelcomePage')
    await project.remove('router')
    await project.remove('typescript')
    expect(project.sources()).toEqual(before)
  })

  test('gets a manual step when the starter line is gone', async () => {
    const project = await created([framework])
    project.edit(app, '<WelcomePage />', '<p>Mine</p>')
    const mine = project.read(app)
    expect(await project.add('router')).toEqual([expect.stringContaining(outlet)])
    expect(project.read(app)).toBe(mine)
  })
})
