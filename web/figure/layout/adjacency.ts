/** The neighbours of `v` are `neighbours[starts[v]]` up to `neighbours[starts[v + 1]]`. */
export interface Adjacency {
  starts: Uint32Array;
  neighbours: Uint32Array;
  /** Beside each neighbour, how long that edge should be drawn. A typical edge has 1. */
  lengths: Float32Array;
}

export function adjacencyOf(
  vertexCount: number,
  ends: Uint32Array,
  lengthOf: (e: number) => number,
): Adjacency {
  const starts = new Uint32Array(vertexCount + 1);
  for (const v of ends) starts[v + 1]++;
  for (let v = 0; v < vertexCount; v++) starts[v + 1] += starts[v];
  const next = starts.slice();
  const neighbours = new Uint32Array(ends.length);
  const lengths = new Float32Array(ends.length);
  for (let i = 0; i < ends.length; i++) {
    lengths[next[ends[i]]] = lengthOf(i >> 1);
    neighbours[next[ends[i]]++] = ends[i ^ 1];
  }
  return { starts, neighbours, lengths };
}

/**
 * Writes distances from `source` over the Infinities of `hops`, and returns the vertices reached.
 * Lengths differ little, so a plain queue seldom meets a vertex twice.
 */
export function search(graph: Adjacency, source: number, hops: Float32Array): number[] {
  const { starts, neighbours, lengths } = graph;
  const reached = [source];
  const queue = [source];
  hops[source] = 0;
  for (const u of queue) {
    for (let i = starts[u]; i < starts[u + 1]; i++) {
      const v = neighbours[i];
      const way = Math.fround(hops[u] + lengths[i]);
      if (hops[v] <= way) continue;
      if (hops[v] === Infinity) reached.push(v);
      hops[v] = way;
      queue.push(v);
    }
  }
  return reached;
}

/** Each component's vertices, and its own graph on their positions in that list. */
export function componentsOf(graph: Adjacency): { members: number[]; graph: Adjacency }[] {
  const count = graph.starts.length - 1;
  const hops = new Float32Array(count).fill(Infinity);
  const local = new Uint32Array(count);
  const components = [];
  for (let first = 0; first < count; first++) {
    if (hops[first] < Infinity) continue;
    const members = search(graph, first, hops);
    const starts = new Uint32Array(members.length + 1);
    members.forEach((v, i) => {
      local[v] = i;
      starts[i + 1] = starts[i] + graph.starts[v + 1] - graph.starts[v];
    });
    const neighbours = new Uint32Array(starts[members.length]);
    const lengths = new Float32Array(neighbours.length);
    let filled = 0;
    for (const v of members) {
      for (let i = graph.starts[v]; i < graph.starts[v + 1]; i++) {
        lengths[filled] = graph.lengths[i];
        neighbours[filled++] = local[graph.neighbours[i]];
      }
    }
    components.push({ members, graph: { starts, neighbours, lengths } });
  }
  return components;
}
