import type { VueProject } from '../vue-project.ts'

export const applyHosted: (vue: VueProject) => void | Promise<void> = () => {}
