/** A value of the config that has no form as source code. The message says what it is. */
export class Unwritable extends Error {
  /** The keys that lead to it. */
  readonly keys: string[] = []
}
