import type { VueProject } from '../vue-project.ts'

export const applyOfficial: (vue: VueProject) => void | Promise<void> = () => {}
