// A label's formulas are set by the document's own engine.
import { $host } from './host.ts'

export default { renderToString: (tex: string): string => $host.formula(tex) }
