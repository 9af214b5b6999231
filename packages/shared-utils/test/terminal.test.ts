import { stripVTControlCharacters } from 'node:util'
import { describe, expect, test } from 'vitest'
import { blamePlugin, createLogger, didYouMean, reportError, ToolError } from '../src/index.ts'

function report(thrown) {
  const out = []
  const err = []
  const logger = createLogger({ write: (t) => out.push(t) }, { write: (t) => err.push(t) })
  const exitCode = reportError(thrown, logger)
  expect(out).toEqual([])
  return { exitCode, text: stripVTControlCharacters(err.join('')) }
}

describe('reportError', () => {
  test('prints the cause, the plugin, the file and the fix', () => {
    const error = new ToolError('Bad.', { code: 'X', file: 'a.js', hint: 'Fix it.', usage: true })
    expect(report(blamePlugin('outer', blamePlugin('inner', error)))).toEqual({
      exitCode: 2,
      text: 'error Bad.\n  plugin inner\n  file   a.js\n\nFix it.\n',
    })
  })

  test('explains a system error', () => {
    const { exitCode, text } = report(Object.assign(new Error('write'), { code: 'ENOSPC' }))
    expect(exitCode).toBe(1)
    expect(text).toContain('The disk is full')
  })

  test.each([
    [new TypeError('odd'), 'odd'],
    ['odd', 'odd'],
    [{ message: 'odd' }, 'odd'],
    [{ status: 500 }, '{ status: 500 }'],
    [Object.create(null), '[Object: null prototype] {}'],
    [undefined, 'undefined'],
  ])('prints %o without a stack trace', (thrown, message) => {
    const { text } = report(thrown)
    expect(text.split('\n')[0]).toBe(`error ${message}`)
    expect(text).not.toMatch(/^\s+at /m)
  })
})

test('didYouMean offers only a near name', () => {
  expect(didYouMean('OutDir', ['entry', 'outputDir', 'outDirs'])).toBe('Did you mean "outDirs"? ')
  expect(didYouMean('banana', ['create', 'add'])).toBe('')
  expect(didYouMean('x', [])).toBe('')
})
