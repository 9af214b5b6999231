/** Options that a project or an old plugin wrote, which may hold anything. */
export type Settings = Record<string, unknown>

export type Callback = (...args: unknown[]) => unknown
