export { handle as GET } from '../../client'
