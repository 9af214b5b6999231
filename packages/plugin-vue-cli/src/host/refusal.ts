/** An expected failure. The host entry cannot import ToolError; the core reads the hint. */
export const refusal = (message: string, hint: string, code = 'PLUGIN_FAILED'): Error =>
  Object.assign(new Error(message), { hint, code })
