import { withoutServiceFlags } from '@tool/compat'

const NODE_FLAG =
  /^--(inspect(-brk)?|max[-_]old[-_]space[-_]size|expose[-_]gc|experimental-[\w-]+)(=|$)/

interface TestArgs {
  node: string[]
  jest: string[]
}

/** Sorts the words after `test`. `watchFlag` is added unless they say whether to watch. */
export function readTestArgs(words: readonly string[], watchFlag: string | undefined): TestArgs {
  const own = withoutServiceFlags(words, ['config'])
  const jest = own.filter((word) => !NODE_FLAG.test(word))
  const isDecided = jest.some((word) => /^--(no-)?watch(All|-all)?(=|$)/.test(word))
  return {
    node: own.filter((word) => NODE_FLAG.test(word)),
    jest: watchFlag && !isDecided ? [`${watchFlag}=true`, ...jest] : jest,
  }
}
