export type { Context, Progress } from './context.ts'
export type { Prompter, Question } from './prompts/prompter.ts'
