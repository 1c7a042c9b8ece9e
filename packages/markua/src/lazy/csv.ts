export { csvRows } from '../resources/csv.ts'
