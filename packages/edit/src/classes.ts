import { Elements } from './element/elements.ts'
import { Outline } from './parts/outline.ts'
import { Section } from './parts/section.ts'
import { TableEditor } from './parts/table.ts'

const CLASSES = { Elements, Outline, Section, TableEditor }

/** For a caller that loads this package on first use, which only the call of a function can do. */
export const editClasses = (): typeof CLASSES => CLASSES
