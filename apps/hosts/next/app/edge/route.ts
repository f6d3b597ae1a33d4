export { handle as GET } from '../../client'

export const runtime = 'edge'
