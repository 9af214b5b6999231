export const shortName = (name: string): string => name.replace(/^@tool\/(plugin-)?/, '')
