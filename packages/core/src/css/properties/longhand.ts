import type { Read } from '../values/tokens.ts'

/** How a property's value is read, and what `initial` stands for. */
export type Longhand<Value> = readonly [read: Read<Value>, initial: string]

export type Longhands<Table> = { readonly [Name in keyof Table]-?: Longhand<NonNullable<Table[Name]>> }
