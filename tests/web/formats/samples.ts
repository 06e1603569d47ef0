/** One small file of each format, for the tests of its reader and as seeds for the fuzzer. */

export const TEXT = `prizeforest 1
title Two towns   # a lecture example

vertex a at 0 0
vertex b 3 4
edge a b          # as long as it is drawn
edge b "New York" 4
root a

ferry: connect a "New York" penalty 5
reach b required
balance a=2 b=-2 modulo 3 penalty 1.5
any ferry d2 penalty 7
capped ferry=3 d3=4 cap 5
worst ferry=3 d3 count 2
tiered ferry d3 steps 5 2
curve ferry=1 formula min(x, 2*sqrt(x))  # concave
entropy a=1 b=2 scale 3
`;

export const stp = (
  terminals: string,
  more = "",
): string => `33D32945 STP File, STP Format Version 1.0
SECTION Comment
Name "Path"
END
SECTION Graph
Nodes 4
Edges 2
E 1 2 3
E 2 3 0.25
END
SECTION Terminals
${terminals}
END
${more}EOF
`;

export const TABLE = `source,target,cost,penalty
Köln,Bonn,1234.5,
Bonn,"Trier, Mosel",2,
Köln,"Trier, Mosel",,7.25
Köln,Bonn,,required
Bonn,,,3
`;

export const GRAPHML = `<?xml version="1.0" encoding="UTF-8"?>
<!-- three towns -->
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="n" for="node" attr.name="label"/>
  <key id="p" for="node" attr.name="prize"/>
  <key id="w" for="edge" attr.name="weight"><default>1</default></key>
  <graph edgedefault="undirected">
    <node id="0"><data key="n">A &amp; B</data><data key="p">4</data></node>
    <node id="1"><data key="n"><![CDATA[<C>]]></data></node>
    <node id='2'><data key="n">K&#246;ln</data></node>
    <edge source="0" target="1"><data key="w">2.5</data></edge>
    <edge source="1" target="2"/>
  </graph>
</graphml>
`;

export const NODE_LINK = JSON.stringify({
  graph: { name: "Equator" },
  nodes: [
    { id: 0, name: "west", lon: 179.5, lat: 0, terminal: true },
    { id: 1, name: "east", lon: -179.5, lat: 0 },
    { id: 2, name: "north", lon: -179.5, lat: 1, terminal: true },
  ],
  links: [
    { source: 0, target: 1 },
    { source: 1, target: 2 },
  ],
});
