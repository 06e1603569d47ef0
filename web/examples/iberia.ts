import type { Point } from "../../wasm/instance/index.ts";
import { frameAround, project } from "../formats/globe.ts";
import { readText } from "../formats/text/read.ts";
import { drawn, example } from "./example.ts";

/** Degrees east and north, and the inhabitants of the city proper, in round thousands. */
const CITIES: Record<string, [longitude: number, latitude: number, thousands: number]> = {
  Madrid: [-3.7, 40.42, 3300],
  Barcelona: [2.17, 41.39, 1640],
  Valencia: [-0.38, 39.47, 790],
  Seville: [-5.99, 37.39, 680],
  Zaragoza: [-0.88, 41.65, 680],
  Málaga: [-4.42, 36.72, 580],
  Lisbon: [-9.14, 38.72, 550],
  Murcia: [-1.13, 37.99, 460],
  Bilbao: [-2.93, 43.26, 350],
  Alicante: [-0.48, 38.35, 340],
  Córdoba: [-4.78, 37.88, 320],
  Valladolid: [-4.72, 41.65, 300],
  Vigo: [-8.72, 42.24, 290],
  Gijón: [-5.66, 43.54, 270],
  Coruña: [-8.41, 43.36, 250],
  Porto: [-8.61, 41.15, 230],
  Granada: [-3.6, 37.18, 230],
  Pamplona: [-1.64, 42.81, 200],
  Almería: [-2.46, 36.84, 200],
  Burgos: [-3.7, 42.34, 170],
  Albacete: [-1.86, 38.99, 170],
  Badajoz: [-6.97, 38.88, 150],
  Salamanca: [-5.66, 40.97, 140],
  Faro: [-7.93, 37.02, 70],
};

const ROUTES = `
  Madrid-Valladolid Madrid-Salamanca Madrid-Burgos Madrid-Zaragoza Madrid-Valencia Madrid-Albacete
  Madrid-Córdoba Madrid-Badajoz Zaragoza-Barcelona Zaragoza-Valencia Zaragoza-Pamplona
  Barcelona-Valencia Valencia-Alicante Valencia-Albacete Alicante-Murcia Albacete-Murcia
  Albacete-Granada Murcia-Almería Almería-Granada Granada-Málaga Granada-Córdoba Córdoba-Málaga
  Córdoba-Seville Seville-Málaga Seville-Faro Seville-Badajoz Faro-Lisbon Lisbon-Badajoz
  Lisbon-Porto Badajoz-Salamanca Porto-Salamanca Porto-Vigo Vigo-Coruña Vigo-Valladolid
  Coruña-Gijón Gijón-Valladolid Gijón-Bilbao Salamanca-Valladolid Valladolid-Burgos Burgos-Bilbao
  Bilbao-Pamplona Burgos-Zaragoza`;

const THOUSANDS_PER_KILOMETRE = 2.5;

const cities = Object.entries(CITIES);
const points = cities.map(([, [longitude, latitude]]): Point => [longitude, latitude]);
const places = points.map(
  (point, i) => `${cities[i][0]}@${project(frameAround(points), point).map(Math.round).join()}`,
);

export const IBERIA = example(
  "iberia",
  "At a kilometre of line for 2,500 people, the optimum serves the Mediterranean coast, and not Portugal.",
  {
    ...readText(`title Fibre across Iberia\nroot Madrid\n${drawn(places.join(" "), ROUTES)}`),
    demands: cities.slice(1).map(([reach, [, , thousands]], i) => ({
      id: `d${i + 1}`,
      reach,
      penalty: thousands / THOUSANDS_PER_KILOMETRE,
    })),
  },
);
