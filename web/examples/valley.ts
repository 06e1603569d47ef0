import type { Instance } from "../../wasm/instance/index.ts";
import { readText } from "../formats/text/read.ts";
import { drawn } from "./example.ts";

const NETWORK = drawn(
  `Dam@17,19 Alder@3,10 Birch@14,2 Cedar@33,9 Elm@4,29 Fir@48,2 Hazel@27,33 Larch@13,39 Mill@42,28
   Quarry@53,36 Farm@55,13 Port@38,41 a@12,11 b@25,14 c@10,24 d@24,25 e@26,1 f@45,17 g@33,22 h@54,26`,
  `Dam-a Dam-b Dam-c Dam-d a-Alder a-Birch a-b Alder-Birch Alder-c c-Elm c-Larch Elm-Larch
   Larch-Hazel d-Hazel d-g b-g b-Cedar b-e Birch-e e-Cedar Cedar-Fir Cedar-f Fir-Farm f-Farm f-g
   f-Mill g-Mill Hazel-Port Port-Mill Port-Quarry Mill-h h-Quarry h-Farm`,
);

const PRIZES = { Alder: 18, Birch: 16, Cedar: 26, Elm: 22, Fir: 9, Hazel: 24, Larch: 6 };

export const VALLEY_STORY =
  "Which towns should the dam supply? Elm, Larch and Hazel share one contract.";

export const VALLEY: Instance = {
  ...readText(`title Power for the valley\nroot Dam\n${NETWORK}`),
  description: VALLEY_STORY,
  demands: [
    ...Object.entries(PRIZES).map(([reach, penalty]) => ({ id: reach, reach, penalty })),
    { id: "flour", connect: ["Mill", "Farm"], penalty: 30 },
    { id: "stone", connect: ["Port", "Quarry"], penalty: 12 },
  ],
  rules: [{ kind: "any", demands: ["Elm", "Larch", "Hazel"], penalty: 12 }],
};
