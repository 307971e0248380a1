import { md2pdf } from './md2pdf.ts'
import { endQuietlyOnClosedPipe } from './messages.ts'

endQuietlyOnClosedPipe()
process.exitCode = await md2pdf(process.argv.slice(2))
