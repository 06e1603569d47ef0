// The classic problems, which need only demands.
import { drawn, example } from "./example.ts";

export const STEINER_TREE = example(
  "steiner-tree",
  "The cheapest tree runs through three junctions that nobody asked to connect.",
  `title Steiner tree

  connect A B C D E required`,
  drawn(
    `A@9,14 B@22,38 C@35,2 D@62,15 E@48,36 p@23,22 q@35,15 r@48,23`,
    `A-C C-D D-E E-B B-A A-p B-p p-q C-q q-r D-r E-r`,
  ),
);

export const STEINER_FOREST = example(
  "steiner-forest",
  "In the optimum two pairs leave their shortest routes to share a trunk. The third keeps to itself.",
  `title Steiner forest

  connect A1 A2 required
  connect B1 B2 required
  connect C1 C2 required`,
  drawn(
    `A1@2,4 A2@48,3 B1@0,26 B2@49,27 C1@72,5 C2@70,28 n@26,6 p@8,15 q@42,15 s@23,25 t@66,16`,
    `A1-n n-A2 B1-s s-B2 A1-p B1-p p-q q-A2 q-B2 C1-t t-C2 A2-C1 C2-B2`,
  ),
);

export const VERTEX_PRIZES = example(
  "vertex-prizes",
  "No hamlet pays for the long line alone, but three do. The optimum leaves out the mine, for all its penalty.",
  `title Prize-collecting Steiner tree

  root Depot
  reach Ash penalty 23
  reach Oak penalty 22
  reach Yew penalty 19
  reach Inn penalty 17
  reach Mine penalty 25`,
  drawn(
    `Depot@24,14 Ash@55,3 Oak@63,14 Yew@56,24 Inn@13,4 Mine@0,41 p@52,13 q@21,27 r@39,33`,
    `Depot-p p-Ash p-Oak p-Yew Ash-Oak Oak-Yew Inn-Ash Depot-Inn Depot-q q-Mine q-r r-Yew
     Inn-Mine`,
  ),
);

export const PAIR_PENALTIES = example(
  "pair-penalties",
  "Neither pair is worth the bridge alone, but together they are. The optimum leaves the third unmet.",
  `title Pair penalties

  connect A1 A2 penalty 46
  connect B1 B2 penalty 42
  connect C1 C2 penalty 17`,
  drawn(
    `A1@2,5 A2@45,3 B1@0,22 B2@46,24 C1@67,2 C2@66,27 west@8,13 east@39,14 ford@63,14`,
    `A1-west B1-west west-east east-A2 east-B2 A2-C1 C1-ford ford-C2 C2-B2`,
  ),
);

export const T_JOIN = example(
  "t-join",
  "Six corners have an odd number of streets. A postman walks the built ones twice.",
  `title T-join

  # Every tree must hold an even number of these corners.
  odd: balance b c e h j k modulo 2 required`,
  drawn(
    `a@5,4 b@17,0 c@39,2 d@54,4 e@0,17 f@18,19 g@38,18 h@55,21 i@3,35 j@21,36 k@37,33 l@50,35`,
    `a-b b-c c-d e-f f-g g-h i-j j-k k-l a-e e-i b-f f-j c-g g-k d-h h-l`,
  ),
);
