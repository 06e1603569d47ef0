// Penalties that depend on several demands at once.
import { drawn, example } from "./example.ts";

export const SHARED_CONTRACT = example(
  "shared-contract",
  "A contract is all or nothing: with Peak out of reach, even nearby Mall is not worth it.",
  `title A shared contract

  root Plant
  bank: reach Bank
  clinic: reach Clinic
  school: reach School
  mall: reach Mall
  farm: reach Farm
  peak: reach Peak

  # Each contract costs its penalty once, if any of its sites is left out.
  any bank clinic school penalty 70
  any mall farm peak penalty 30`,
  drawn(
    `Plant@26,20 Bank@8,9 Clinic@2,23 School@13,35 Mall@35,17 Farm@47,28 Peak@62,1 p@13,21
     q@50,12`,
    `Plant-p p-Bank p-Clinic p-School Bank-Clinic Clinic-School Plant-Bank Plant-School
     Plant-Mall Mall-Farm Plant-Farm Mall-q Farm-q q-Peak`,
  ),
);

export const LIABILITY_CAP = example(
  "liability-cap",
  "Uncapped, the island's claims would pay for a cable. Capped at 40, they do not.",
  `title A liability cap

  root Grid
  reach Town penalty 24
  reach Port penalty 20
  bay: reach Bay
  cape: reach Cape
  cove: reach Cove
  hill: reach Hill

  # The island's claims add up to 90, but at most 40 is ever paid.
  capped bay=25 cape=20 cove=15 hill=30 cap 40`,
  drawn(
    `Grid@2,20 Town@9,6 Port@17,24 Bay@44,21 Cape@52,10 Cove@53,31 Hill@60,19 p@52,20 q@7,34`,
    `Grid-Town Grid-Port Town-Port Grid-q q-Port Port-Bay Town-Cape Bay-p p-Cape p-Cove p-Hill
     Bay-Cape Cape-Hill Hill-Cove Cove-Bay`,
  ),
);

export const FRAGMENTATION = example(
  "fragmentation",
  "The best corridors join large habitats, even far apart. Small ones stay alone, even close by.",
  `title Fragmentation

  # The weights are areas. The more evenly they are split up, the more it costs.
  entropy Forest=40 Marsh=30 Heath=25 Copse=1 Pond=2 Hedge=1 scale 55`,
  drawn(
    `Forest@6,12 Marsh@46,6 Heath@36,34 Copse@3,25 Pond@59,15 Hedge@22,39 p@30,17 q@25,2
     r@50,26`,
    `Forest-p p-Marsh p-Heath Forest-q q-Marsh Forest-Copse Copse-Hedge Hedge-Heath Marsh-Pond
     Pond-r r-Heath Copse-p`,
  ),
);
