import { layout as realLayout } from 'real:dagre-d3-es/src/dagre/index.js'
import { $host } from './host.ts'

interface Graph {
  nodeCount(): number
  edgeCount(): number
}

export function layout(graph: Graph, options?: object): void {
  $host.checkGraph(graph.nodeCount(), graph.edgeCount())
  ;(realLayout as (graph: Graph, options?: object) => void)(graph, options)
}
