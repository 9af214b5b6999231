import { useEffect, useState } from 'react'
import type { CallName, Calls } from '../../src/protocol/calls.ts'
import type { Problem } from '../../src/protocol/state.ts'
import { call } from './connection.ts'

export interface Answer<T> {
  /** While a call is under way, the result of the one before. */
  data?: T
  problem?: Problem
  isLoading: boolean
  retry: () => void
}

/** Calls the server again whenever the parameters or `version` change. */
export function useCall<Name extends CallName>(
  name: Name,
  params: Calls[Name][0],
  { version, delay = 0 }: { version?: unknown; delay?: number } = {},
): Answer<Calls[Name][1]> {
  const [tries, setTries] = useState(0)
  const key = JSON.stringify([name, params, version, tries])
  const [answer, setAnswer] = useState<{ key?: string; data?: Calls[Name][1]; problem?: Problem }>(
    {},
  )
  useEffect(() => {
    let isWanted = true
    const timer = setTimeout(() => {
      call(name, params).then(
        (data) => isWanted && setAnswer({ key, data }),
        (problem: Problem) => isWanted && setAnswer({ key, problem }),
      )
    }, delay)
    return () => {
      isWanted = false
      clearTimeout(timer)
    }
  }, [key])
  const isLoading = answer.key !== key
  const problem = isLoading ? undefined : answer.problem
  return { data: answer.data, problem, isLoading, retry: () => setTries(tries + 1) }
}
