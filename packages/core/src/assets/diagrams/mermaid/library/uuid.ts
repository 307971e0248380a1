import { $host } from './host.ts'

export const v4 = (): string => $host.random().toString(16).slice(2)
