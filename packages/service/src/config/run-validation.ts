import { messageOf } from '@tool/shared-utils'
import type { Validation } from '../types/options.ts'
import { badValueError, checkValue, type Place } from './check-value.ts'

/** Checks the value of a key or flag that a plugin registered. */
export async function runValidation(
  value: unknown,
  validation: Validation | undefined,
  place: Place,
): Promise<void> {
  if (value === undefined || validation === undefined) return
  if (typeof validation === 'string') return checkValue(value, validation, place)
  let verdict: unknown
  try {
    verdict = await validation(value)
  } catch (error) {
    verdict = messageOf(error) || false
  }
  if (verdict === false) throw badValueError(place, 'is not valid.')
  if (typeof verdict === 'string') throw badValueError(place, `is not valid: ${verdict}`)
}
